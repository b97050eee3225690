import { ArgumentError, ArgumentParser } from '../../src';
import { parserWith } from '../support/helpers';

describe('aroundHandler', () => {
  function tool(log: string[], handle = () => log.push('handler') && 'done') {
    const wrap = (name: string) => async (args, next) => {
      log.push(`${name} ${args.x}`);
      try {
        return `${name}(${await next()})`;
      } finally {
        log.push(`/${name}`);
      }
    };
    return parserWith()
      .command('a', {}, (a) => a.argument('-x').handler(handle).aroundHandler(wrap('inner')))
      .command('b', {}, (b) => b.handler(() => 'b'))
      .command('none')
      .aroundHandler(wrap('first'))
      .aroundHandler(wrap('second'));
  }

  test('wraps the handlers at and below it, outermost first', async () => {
    const log = [];
    expect(await tool(log).run(['a', '-x', '1'])).toBe('first(second(inner(done)))');
    expect(log).toEqual(['first 1', 'second 1', 'inner 1', 'handler', '/inner', '/second', '/first']);
    expect(await tool([]).run(['b'])).toBe('first(second(b))');
  });

  test('sees what a handler throws', async () => {
    const log = [];
    await expect(tool(log, () => JSON.parse('{')).run(['a'])).rejects.toThrow(SyntaxError);
    expect(log.at(-1)).toBe('/first');
  });

  test.each([['-h'], ['--bad'], ['none']])('does not run for %s', async (word) => {
    const log = [];
    expect((await tool(log).tryRun([word])).ok).toBe(false);
    expect(log).toEqual([]);
  });

  test('may refuse to go on', async () => {
    const handle = jest.fn();
    const parser = parserWith().command('a', {}, (a) => a.handler(handle));
    parser.aroundHandler(() => Promise.reject(new ArgumentError('log in first')));
    expect(await parser.tryRun(['a'])).toMatchObject({
      status: 2,
      stderr: 'usage: p a [-h]\np a: error: log in first\n',
    });
    expect(handle).not.toHaveBeenCalled();
  });
});

describe('tryRun', () => {
  const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
  function tool() {
    const parser: any = new ArgumentParser({ prog: 'p' });
    return parser
      .argument('how')
      .argument('--wait', { type: 'int', default: 0 })
      .handler(async ({ how, wait }) => {
        await pause(wait);
        if (how === 'error') parser.error(`after ${wait}`);
        if (how === 'exit') parser.exit(3, 'gone\n');
        if (how === 'process') process.exit(4);
        if (how === 'throw') throw new RangeError('bug');
        return how;
      });
  }

  test.each([
    ['fine', { ok: true, result: 'fine' }],
    ['-h', { ok: false, status: 0, stdout: expect.stringContaining('usage: p'), stderr: '' }],
    ['--wait', { ok: false, status: 2, stdout: '', stderr: expect.stringContaining('expected one argument') }],
    ['error', { ok: false, status: 2, stdout: '', stderr: expect.stringMatching(/^usage: .*\np: error: after 0\n$/) }],
    ['exit', { ok: false, status: 3, stdout: '', stderr: 'gone\n' }],
    ['process', { ok: false, status: 4, stdout: '', stderr: '' }],
  ])('%s', async (word, expected) => expect(await tool().tryRun([word])).toEqual(expected));

  test('rejects for a bug, and leaves the process as it was', async () => {
    const { exit } = process;
    await expect(tool().tryRun(['throw'])).rejects.toThrow('bug');
    expect(process.exit).toBe(exit);
  });

  test('calls that overlap each get their own text', async () => {
    const parser = tool();
    const results = await Promise.all(['30', '1'].map((wait) => parser.tryRun(['error', '--wait', wait])));
    expect(results.map(({ stderr }) => stderr.split('error: ')[1])).toEqual(['after 30\n', 'after 1\n']);
  });
});
