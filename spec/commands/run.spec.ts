import { ArgumentError, ArgumentParser } from '../../src';
import { programWith, run, valuesOf } from '../support/outcomes';

const start = (options: object = {}): any => new ArgumentParser({ prog: 'p', ...options });
const spawn = (body: string, ...argv: string[]) => run([process.execPath, programWith(body), ...argv]);

test('run resolves to what the handler of the deepest command gives, and adds no key', async () => {
  const parser = start()
    .argument('-v', { action: 'count', global: true })
    .handler(() => 'root')
    .command('a', { aliases: ['x'] }, (a) =>
      a.handler(() => 'a').command('b', {}, (b) => b.argument('n').handler(async (args) => ({ ...args }))),
    );
  expect(await parser.run([])).toBe('root');
  expect(await parser.run(['x'])).toBe('a');
  expect(await parser.run(['a', 'b', '1', '-v'])).toEqual({ v: 1, n: '1' });
  expect(valuesOf(parser, ['a'])).toEqual({ v: undefined });
});

test('runs that overlap keep their own commands', async () => {
  const slow = (name: string) => (sub) => sub.handler(() => new Promise((resolve) => setTimeout(resolve, 1, name)));
  const parser = start().command('a', {}, slow('a')).command('b', {}, slow('b'));
  expect(await Promise.all([parser.run(['a']), parser.run(['b'])])).toEqual(['a', 'b']);
});

test('a handler is inherited through parents', async () => {
  expect(await start({ parents: [start({ addHelp: false }).handler(() => 1)] }).run([])).toBe(1);
});

test('a command without a handler prints its help, with status 2', () => {
  const result = spawn(`parser.handler(() => {}).command('a', {}, (a) => a.command('b')).run()`, 'a');
  expect(result).toMatchObject({ status: 2, stdout: '' });
  expect(result.stderr).toMatch(/^usage: p a \[-h\] \{b\} \.\.\.\n\npositional arguments:/);
});

test("an ArgumentError from a handler is that command's usage error", () => {
  const handler = `async () => { await null; throw new lib.ArgumentError(null, 'no remote'); }`;
  expect(spawn(`parser.command('a', {}, (a) => a.handler(${handler})).run()`, 'a')).toEqual({
    status: 2,
    stdout: '',
    stderr: 'usage: p a [-h]\np a: error: no remote\n',
  });
});

test('other errors reject, and so do usage errors without exitOnError', async () => {
  const failing = (error: Error, options?: object) => start(options).handler(() => Promise.reject(error));
  const [bug, mistake] = [new RangeError('bug'), new ArgumentError(null, 'mistake')];
  await expect(failing(bug).run([])).rejects.toBe(bug);
  await expect(failing(mistake, { exitOnError: false }).run([])).rejects.toBe(mistake);
  await expect(failing(bug, { exitOnError: false }).run(['x'])).rejects.toThrow('unrecognized arguments: x');
});

test.each([['-h'], ['--bad'], ['--dry-run']])('no handler runs after %s, even if exit returns', async (word) => {
  const handler = jest.fn();
  const parser = start().argument('--dry-run', { action: 'invocation' }).handler(handler);
  await parser.run([]);
  Object.assign(parser, { exit() {}, printMessage() {} });
  expect(await parser.run([word])).toBeUndefined();
  expect(handler).toHaveBeenCalledTimes(1);
});

test("an author's mistakes throw", () => {
  expect(() => start().handler('go')).toThrow('p: a handler must be a function');
  expect(() => start().argument('-a', { action: 'store-true' })).toThrow(
    "unknown action 'store-true' (choose from 'store', 'store_const', 'store_true',",
  );
});
