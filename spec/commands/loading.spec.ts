import { join } from 'node:path';
import { ArgumentParser } from '../../src';
import { parserWith, scratch } from '../support/helpers';

/** `p deploy`, `p db` and `p db list`, each loaded on demand. */
function tool({ isAsync = true, options = {}, subcommands = {} } = {}) {
  const loaded: string[] = [];
  const load = (name: string, build) => () => {
    loaded.push(name);
    return isAsync ? Promise.resolve({ default: build }) : build;
  };
  const deploy = (c) => c.argument('--target', { default: 'dev' }).handler((args) => `${args.target} ${args.v}`);
  const list = (c) => c.handler(() => 'rows');
  const parser = parserWith([['-v', { action: 'count', default: 0, global: true }]], options)
    .subcommands({ helpCommand: true, ...subcommands })
    .command('deploy', { help: 'ship it', load: load('deploy', deploy) })
    .command('db', { load: load('db', (c) => c.command('list', { load: load('list', list) })) });
  return { parser, loaded };
}

test('only what a line reaches is loaded, and once', async () => {
  const { parser, loaded } = tool();
  const lines = ['deploy --target prod -v', 'deploy'].map((line) => parser.run(line.split(' ')));
  expect(await Promise.all(lines)).toEqual(['prod 1', 'dev 0']);
  expect(loaded).toEqual(['deploy']);
  expect(await parser.run(['db', 'list'])).toBe('rows');
  expect(loaded).toEqual(['deploy', 'db', 'list']);
  expect(parser.effectiveInvocation()).toBe('p db list');
});

test.each([
  [['-h'], [], 'ship it'],
  [['-h', 'deploy'], [], 'ship it'],
  [['help'], [], 'ship it'],
  [['deploy', '-h'], ['deploy'], '--target'],
  [['help', 'db', 'list'], ['db', 'list'], 'usage: p db list'],
])('%j loads %j', async (argv, expected, text) => {
  const { parser, loaded } = tool({ subcommands: { defaultCommand: 'deploy' } });
  expect((await parser.tryRun(argv)).stdout).toContain(text);
  expect(loaded).toEqual(expected);
});

test('a default command is loaded unless another is named', async () => {
  const { parser, loaded } = tool({ subcommands: { defaultCommand: 'deploy' } });
  await parser.run(['db', 'list']);
  expect(loaded).toEqual(['db', 'list']);
  expect(await parser.run(['--target', 'db'])).toBe('db 0');
});

test('an @file may name the command', async () => {
  const { parser } = tool({ options: { fromfilePrefixChars: '@' } });
  expect(await parser.run([`@${join(scratch({ words: 'db\nlist\n' }), 'words')}`])).toBe('rows');
});

test('a converter runs once although the command has to be awaited', async () => {
  const { parser } = tool();
  const type = jest.fn(Number);
  await parser.argument('--n', { type }).run(['--n', '1', 'db', 'list']);
  expect(type).toHaveBeenCalledTimes(1);
});

test('a synchronous parse takes a loader that returns the function, and names any other', () => {
  expect(tool({ isAsync: false }).parser.parseArgs(['deploy']).target).toBe('dev');
  expect(() => tool().parser.parseArgs(['deploy'])).toThrow(
    "the command 'p deploy' is loaded asynchronously: call run()",
  );
});

test.each([
  ['rejects', () => Promise.reject(new Error('no such module')), 'no such module'],
  ['throws', () => JSON.parse('{'), 'JSON'],
  ['has no default export', async () => ({ deploy() {} }), 'a module whose default export is that function'],
  ['builds it wrongly', async () => (c) => c.argument('--x', { nargs: 'many' }), 'invalid nargs'],
])('a loader that %s gives an error that names the command, each time', async (_, load, cause) => {
  const parser = parserWith().command('deploy', { load });
  for (const attempt of [parser.run, parser.tryRun]) {
    await expect(attempt.call(parser, ['deploy'])).rejects.toThrow(
      new RegExp(`^cannot load the command 'p deploy': .*${cause}`),
    );
  }
});

test('mistakes in the definition', () => {
  expect(() => parserWith().command('a', { load: './a.js' })).toThrow('subcommand a: load must be a function');
  expect(() => parserWith().command('a', { load: () => {} }, () => {})).toThrow('give load or a function, not both');
  expect(() => parserWith([], { load: () => {} })).toThrow("unknown option 'load'");
});

test("a parser's class keeps options of its own by those names", () => {
  class Own extends ArgumentParser {
    seen;
    constructor({ load, group, ...options }: any = {}) {
      super(options);
      this.seen = [load, group];
    }
  }
  const parser = new Own();
  expect((parser.addSubparsers().addParser('a', { load: 1, group: 2 } as any) as Own).seen).toEqual([1, 2]);
  expect({ ...parser.parseArgs(['a']) }).toEqual({});
});

describe('an async builder', () => {
  test('works if it adds everything at once', async () => {
    let command;
    const parser = parserWith().command('a', {}, async (c) => (command = c).argument('--x'));
    command.addArgument('--y');
    await new Promise(setImmediate);
    command.addArgument('--z');
    expect({ ...parser.parseArgs(['a', '--x', '1']) }).toEqual({ x: '1', y: undefined, z: undefined });
  });

  test.each(['command', 'group'])('of a %s cannot add after an await', async (method) => {
    const error = await new Promise((resolve) => {
      parserWith()[method](...(method === 'command' ? ['a', {}] : [{}]), async (c) => {
        await null;
        try {
          resolve(c.argument('--x'));
        } catch (thrown) {
          resolve(thrown);
        }
      });
    });
    expect(String(error)).toMatch(/^TypeError: .*cannot add to it after an await/);
  });
});
