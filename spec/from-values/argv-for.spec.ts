import * as fs from 'node:fs';
import { z } from 'zod';
import { Action, ArgumentError, BooleanOptionalAction, FileType, REMAINDER, SUPPRESS } from '../../src';
import { parserWith, scratch, withEnv } from '../support/helpers';
import { inFolder } from '../unparse/lines';

function refusalOf(parser: any, values: unknown, options?: object): string {
  try {
    return `accepted: ${parser.argvFor(values, options)}`;
  } catch (error: any) {
    if (!(error instanceof ArgumentError)) throw error;
    return error.message;
  }
}

const resize = (settings = {}) =>
  parserWith(
    [
      ['--config', { action: 'config', dest: 'config' }],
      ['--replay', { action: 'replay' }],
      ['--format', { choices: ['png', 'webp'], default: 'png' }],
      ['--max-width', { type: 'int' }],
      ['-n', '--dry-run', { action: 'store_true', conflicts: ['user'] }],
      ['--no-cache', { action: 'store_false', dest: 'cache' }],
      ['-v', { action: 'count', dest: 'verbose' }],
      ['--user', { requires: ['password'] }],
      ['--password', { secret: true }],
      ['--model.depth', { type: 'int' }],
      ['images', { nargs: '+' }],
    ],
    { fromfilePrefixChars: '@', ...settings },
  );

test.each<[object, string[]]>([
  [{}, []],
  [{ format: 'webp', max_width: 80 }, ['--format', 'webp', '--max-width', '80']],
  [{ maxWidth: '80', format: 'png' }, ['--format', 'png', '--max-width', '80']],
  [{ 'dry-run': true }, ['--dry-run']],
  [{ dryRun: 'yes' }, ['--dry-run']],
  [{ dry_run: false, cache: false, verbose: 2 }, ['--no-cache', '-vv']],
  [{ 'no-cache': true, format: null, user: undefined, $comment: 'x' }, ['--no-cache']],
  [{ model: { depth: -4 } }, ['--model.depth', '-4']],
  [{ user: '--config', password: '@x' }, ['--user=--config', '--password=@x']],
])('the keys and values of a config file: %j', (values, words) => {
  expect(resize().argvFor({ ...values, images: 'a.png' })).toEqual([...words, 'a.png']);
});

test.each<[unknown, string]>([
  [{ fromat: 'png' }, "unknown key 'fromat', maybe you meant 'format'?"],
  [JSON.parse('{"__proto__": {"a": 1}}'), "unknown key '__proto__'"],
  [{ images: undefined }, "the following keys are required: 'images'"],
  [{ images: [] }, "argument images: expected at least one argument (key 'images')"],
  [{ format: 'gif' }, "argument --format: invalid choice: 'gif' (choose from 'png', 'webp') (key 'format')"],
  [{ maxWidth: 1.5 }, "argument --max-width: invalid int value: '1.5' (key 'maxWidth')"],
  [{ maxWidth: [1] }, "argument --max-width: expected a string or a number, not a list (key 'maxWidth')"],
  [{ dryRun: true, 'dry-run': false }, "argument -n/--dry-run: it sets the same as the key 'dryRun' (key 'dry-run')"],
  [{ user: 'a' }, "argument --user: requires the key 'password' (key 'user')"],
  [{ user: 'a', password: 'x', dryRun: 1 }, "argument -n/--dry-run: not allowed with the key 'user' (key 'dryRun')"],
  [{ config: 'a.json' }, "the key 'config' steers the run, and cannot be given that value"],
  [{ replay: 'run.json' }, "unknown key 'replay'"],
  [{ '--config': 'a.json' }, "unknown key '--config'"],
  [
    { images: ['@a'] },
    "argument images: a positional that starts with the @file prefix would be read as a file (key 'images')",
  ],
  [{ images: ['a\0'] }, "argument images: a command line cannot hold a NUL character (key 'images')"],
  [
    { password: 'Tr0ub4dor', format: 'Tr0ub4dor' },
    "argument --format: invalid choice: '***' (choose from 'png', 'webp') (key 'format')",
  ],
])('a mistake names its key: %j', (values: any, message) => {
  expect(refusalOf(resize(), { images: ['a.png'], ...values })).toBe(message);
});

test("what is no object of values, and an author's wrong option", () => {
  for (const values of [undefined, null, 'a', ['a'], new Map()])
    expect(refusalOf(resize(), values)).toMatch(/must be a plain object/);
  expect(() => resize().argvFor({}, { commands: [] })).toThrow("argvFor: unknown option 'commands'");
  expect(() => resize().argvFor({}, { command: 'db list' })).toThrow(TypeError);
});

describe('parsed values', () => {
  test.each<[object, unknown, string[]]>([
    [{ type: 'url' }, new URL('https://example.org'), ['--x', 'https://example.org/']],
    [{ type: 'date' }, new Date(0), ['--x', '1970-01-01T00:00:00.000Z']],
    [{ type: 'bigint' }, 10n ** 20n, ['--x', '100000000000000000000']],
    [{ type: 'json' }, { a: [1] }, ['--x', '{"a":[1]}']],
    [{ type: RegExp }, /a+/, ['--x', 'a+']],
    [{ type: (word) => word * 1000, format: (ms) => String(ms / 1000) }, 2000, ['--x', '2']],
    [{ type: (word) => word * 1000, format: (ms) => String(ms / 1000) }, '2', ['--x', '2']],
    [{ action: 'append', default: ['a'] }, ['a', 'b'], ['--x', 'b']],
    [{ action: 'append', type: 'int', default: [1] }, [1, '2'], ['--x', '2']],
    [{ action: 'map', type: 'int' }, { a: 1, b: '2' }, ['--x', 'a=1', '--x', 'b=2']],
    [{ nargs: '?', const: 5 }, 5, ['--x']],
    [{ action: BooleanOptionalAction, default: true }, false, ['--no-x']],
    [{ default: Math.max }, Math.max, []],
    [{ delimiter: ',' }, ['js', 'ts'], ['--x', 'js,ts']],
  ])('%p: %p', (options, x, words) => {
    expect(parserWith([['--x', options]]).argvFor({ x })).toEqual(words);
  });

  test.each<[object, unknown, RegExp]>([
    [{ type: (word) => word * 1000 }, 2000, /no word is known to give that number/],
    [{ action: 'append', default: ['a'] }, ['b'], /must start with its default/],
    [{ action: 'append', default: ['a'] }, [], /must start with its default/],
    [{ delimiter: ',' }, ['a,b'], /delimiter/],
    [{ type: z.coerce.number().max(9, 'too high') }, 10, /too high/],
    [{ type: (word) => new URL(word) }, 'nope', /invalid value: 'nope' \(Invalid URL\)/],
    [{ type: 'date' }, 'soon', /invalid date value: 'soon'/],
    [{ type: 'path' }, '', /cannot be empty/],
  ])('that the words would not give are refused: %p, %p', (options, x, reason) => {
    const message = refusalOf(parserWith([['--x', options]]), { x });
    expect([message, message]).toEqual([expect.stringMatching(reason), expect.stringContaining("(key 'x')")]);
  });

  test("keep the words that a converter or custom action made them of, in the parse's result and a copy", () => {
    class Pair extends Action {
      call(_parser, namespace, word) {
        namespace[this.dest] = { sides: word.split('x') };
      }
    }
    const parser = parserWith([
      ['--wait', { type: (word) => word * 1000 }],
      ['--size', { action: Pair }],
      ['--json', { type: 'json', default: 1 }],
      ['--seed', { type: 'int' }],
    ]);
    const words = ['--size', '1x2', '--wait', '2', '--json', 'null'];
    const args = parser.parseArgs(words);
    expect(parser.argvFor(args)).toEqual(words);
    expect(parser.argvFor({ ...args, seed: 3 })).toEqual([...words, '--seed', '3']);
    expect(parser.argvFor({ size: '3x4' })).toEqual(['--size', '3x4']);
  });

  test('are not overwritten by a custom action, and are refused if one has read another', () => {
    class Preset extends Action {
      call(_parser, namespace, word) {
        Object.assign(namespace, { [this.dest]: word, jobs: word === 'more' ? namespace.cores : 8 });
      }
    }
    const parser = parserWith([['--jobs', { type: 'int' }], ['--cores'], ['--preset', { action: Preset }]]);
    expect(parser.argvFor({ jobs: 2, preset: 'fast' })).toEqual(['--preset', 'fast', '--jobs', '2']);
    const args = parser.parseArgs(['--preset', 'more']);
    expect(refusalOf(parser, args)).toMatch(/has read other values.*\(key 'preset'\)/);
  });

  test("are refused if a custom action's key is another option's flag", () => {
    class Preset extends Action {
      call(_parser, namespace, word) {
        Object.assign(namespace, { [this.dest]: word, mode: 'quick' });
      }
    }
    const parser = parserWith([
      ['--mode', { dest: 'other' }],
      ['--preset', { action: Preset }],
    ]);
    const args = parser.parseArgs(['--preset', 'a']);
    for (const values of [args, { ...args }]) expect(refusalOf(parser, values)).toMatch(/has set that key.*'mode'/);
  });

  test('are refused if the words would reorder a list that an option and a positional share', () => {
    const parser = parserWith([
      ['--fig', { action: 'extend', nargs: '+', dest: 'list' }],
      ['--alpha'],
      ['one', { nargs: '*' }],
      ['list', { action: 'append', nargs: '?' }],
    ]);
    const args = parser.parseArgs(['a', '--fig', 'x', 'y', '--alpha', 'c', 'z', '--fig=1']);
    expect(refusalOf(parser, args)).toBe("argument --fig: no order of the words keeps that of its items (key 'list')");
  });

  test('at their defaults give way in an exclusive group, and fill the place of a positional', () => {
    const parser = parserWith([
      ['from', { nargs: '?', default: 'here' }],
      ['to', { nargs: '?' }],
    ]);
    const group = parser.addMutuallyExclusiveGroup();
    group.addArgument('--all', { default: 'no' });
    group.addArgument('--one');
    expect(parser.argvFor({ all: 'no', one: 'a', to: 'there' })).toEqual(['--one', 'a', 'here', 'there']);
    expect(refusalOf(parser, { all: 'yes', one: 'a' })).toMatch(/not allowed with the key 'all' \(key 'one'\)/);
  });
});

describe('commands', () => {
  function tool(settings = {}) {
    const parser = parserWith([['--jobs', { type: 'int', global: true }], ['--host']], settings);
    const commands = parser.addSubparsers({ dest: 'command', required: true });
    const db = commands.addParser('db').addSubparsers({ dest: 'verb', defaultCommand: 'list' });
    db.addParser('list', { aliases: ['ls'] }).addArgument('--limit', { type: 'int' });
    const deploy = commands.addParser('deploy');
    deploy.addArgument('--host', { default: 'local' });
    deploy.setDefaults({ run: tool });
    const load = jest.fn(() => (command) => command.addArgument('--port', { type: 'int' }));
    commands.addParser('serve', { load });
    return Object.assign(parser, { load });
  }

  test.each<[object, string[] | undefined, string]>([
    [{ limit: 1, jobs: 2, host: 'a' }, ['db', 'ls'], '--jobs 2 --host a db ls --limit 1'],
    [{ jobs: 2, db: { list: { limit: 1 } } }, ['db'], '--jobs 2 db list --limit 1'],
    [{ host: 'a' }, ['deploy'], 'deploy --host a'],
    [{ host: 'a', deploy: { host: 'b' } }, ['deploy'], '--host a deploy --host b'],
    [{ command: 'deploy', run: tool }, undefined, 'deploy'],
    [{ port: 80 }, ['serve'], 'serve --port 80'],
  ])('%j for %j', (values, command, line) => {
    const parser = tool();
    expect(parser.argvFor(values, { command }).join(' ')).toBe(line);
    expect(parser.load).toHaveBeenCalledTimes(Number(line.startsWith('serve')));
  });

  test.each<[object, string[], string]>([
    [{}, [], "p needs a command (choose from 'db', 'deploy', 'serve') (key 'command')"],
    [{}, ['db', 'drop'], "p db has no command 'drop' (choose from 'list')"],
    [{}, ['deploy', 'now'], "p deploy has no command 'now' (it has none)"],
    [{ limit: 1 }, ['deploy'], "unknown key 'limit'"],
    [{ db: {} }, ['deploy'], "unknown key 'db': it is not the command that was asked for"],
    [{ command: 'db' }, ['deploy'], "the key 'command' names the command, and cannot be given that value"],
    [{ run: 1 }, ['deploy'], "the key 'run' is fixed, and cannot be given that value"],
  ])('%j for %j is refused', (values, command, message) => {
    expect(refusalOf(tool(), values, { command })).toBe(message);
  });

  test("the entries of a map that has its command's name stay entries", () => {
    const parser = parserWith().command('env', {}, (env) =>
      env.argument('--env', { action: 'map' }).argument('--force', { action: 'store_true' }),
    );
    expect(parser.argvFor({ env: { HOME: 'a' } }, { command: ['env'] })).toEqual(['env', '--env', 'HOME=a']);
    expect(() => parser.argvFor({ env: { force: 'true' } }, { command: ['env'] })).toThrow(
      "the key 'env' is both a command and this argument",
    );
  });

  test("a command's section may hold a plain argument of the same name", () => {
    const parser = parserWith().command('tag', {}, (tag) => tag.argument('tag'));
    expect(parser.argvFor({ tag: { tag: 'v1' } }, { command: ['tag'] })).toEqual(['tag', 'v1']);
  });

  test('a wrong command under its dest is named by that key', () => {
    const parser = parserWith().subcommands({ dest: 'task' }).command('build');
    expect(() => parser.argvFor({ task: 'fly' })).toThrow("has no command 'fly' (choose from 'build') (key 'task')");
  });

  test("an empty list is refused where the parent's default would stay", () => {
    const parser = parserWith([['--tag', { action: 'append', default: ['a'] }]]).command('go', {}, (go) =>
      go.argument('--tag', { action: 'append', default: SUPPRESS }),
    );
    expect(() => parser.argvFor({ tag: [] }, { command: ['go'] })).toThrow("the default of p (key 'tag')");
  });

  test('no value becomes a command', () => {
    const parser = parserWith([['names', { nargs: '*' }]]);
    parser.addSubparsers().addParser('drop');
    expect(refusalOf(parser, { names: ['a', 'drop'] })).toMatch(/\(key 'names'\)/);
  });
});

describe("Node's habits", () => {
  const parser = parserWith(
    [
      ['--watch', { action: 'store_true', env: 'WATCH' }],
      ['--ext', { action: 'append', delimiter: ',', default: ['js'] }],
      ['--skip', { action: 'append', merge: true, env: 'SKIP' }],
      ['--in', { role: 'input' }],
      ['--out', { role: 'output' }],
      ['rest', { nargs: '--' }],
      ['others', { action: 'leftovers' }],
    ],
    { style: 'node', fromfilePrefixChars: '@' },
  );

  test.each<[object]>([
    [{ watch: false }],
    [{ ext: ['ts', 'tsx'] }],
    [{ ext: [] }],
    [{ skip: ['', 'a'] }],
    [{ skip: [] }],
    [{ rest: ['--watch', '--', '-h'] }],
    [{ others: ['--unknown', 'x'], rest: ['y'] }],
  ])('%j comes back, whatever the variables are', (values) => {
    const words = parser.argvFor(values);
    expect({ ...withEnv({ WATCH: '1', SKIP: 'tmp' }, () => parser.parseArgs(words)) }).toMatchObject(values);
  });

  test.each<[object]>([
    [{ others: ['--watch'] }],
    [{ others: ['-h'] }],
    [{ others: ['@a'] }],
    [{ in: 'a', out: './a' }],
  ])('%j is refused', (values) => {
    expect(refusalOf(parser, values)).toContain(`(key '${Object.keys(values).at(-1)}')`);
  });
});

test('a required flag cannot be given as off', () => {
  const parser = parserWith([['--yes', { action: 'store_true', default: true, required: true }]], { style: 'node' });
  expect(() => parser.argvFor({ yes: false })).toThrow(/'yes'/);
});

test('it opens nothing, reads no variable, calls no action and leaves the last parse alone', () => {
  const call = jest.fn();
  class Spy extends Action {
    call = call;
  }
  const parser = parserWith([
    ['--config', { action: 'config', default: 'tool.json' }],
    ['--in', { type: new FileType('r') }],
    ['--out', { type: new FileType('w') }],
    ['--log', { type: (word) => fs.openSync(word, 'w') }],
    ['--spy', { action: Spy }],
    ['--jobs', { type: 'int', env: 'JOBS' }],
    ['--key', { secret: true, required: true, env: 'KEY' }],
    ['rest', { nargs: REMAINDER }],
  ]);
  inFolder(scratch({ out: 'work', 'tool.json': '{"jobs": 1}' }), () => {
    parser.parseArgs(['--key', 'k', 'a']);
    const before = parser.effectiveArgv();
    const words = withEnv({ JOBS: '2' }, () => parser.argvFor({ in: 'none', out: 'out', log: 'new', spy: 'x' }));
    expect(words).toEqual(['--spy', 'x', '--in', 'none', '--out', 'out', '--log', 'new']);
    expect([fs.readdirSync('.'), fs.readFileSync('out', 'utf8')]).toEqual([['out', 'tool.json'], 'work']);
    expect([call.mock.calls, parser.effectiveArgv()]).toEqual([[], before]);
  });
});

test('a list may be longer than a call can have arguments', () => {
  const images = Array.from({ length: 200_000 }, (_, index) => index);
  expect(resize().argvFor({ images })).toHaveLength(images.length);
});
