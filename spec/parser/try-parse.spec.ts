import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Action, ArgumentParser, FileType, Namespace } from '../../src';
import { scratch } from '../support/helpers';
import { programWith, run } from '../support/outcomes';

const start = (options: object = {}) => new ArgumentParser({ prog: 'p', ...options });
const failure = (status: number, stdout: string, stderr = '') => ({ ok: false, status, stdout, stderr });

test('a success has the values, and is the parse that an effective line repeats', () => {
  const parser = start().argument('-n', { type: 'int' });
  expect(parser.tryParse(['-n', '1'])).toStrictEqual({ ok: true, args: new Namespace({ n: 1 }) });
  expect(parser.tryParse(['-n', 'x']).ok).toBe(false);
  expect(parser.effectiveArgv()).toEqual(['-n', '1']);
});

describe.each([true, false])('with exitOnError %s', (exitOnError) => {
  const parser = start({ exitOnError })
    .argument('-V', { action: 'version', version: '%(prog)s 1.0' })
    .command('a', { exitOnError }, (a) => a.command('b', { exitOnError }, (b) => b.argument('n', { type: 'int' })));
  const usage = 'usage: p [-h] [-V] {a} ...\n';

  test.each([
    ['-h', failure(0, parser.formatHelp())],
    ['-V', failure(0, 'p 1.0\n')],
    ['-x', failure(2, '', `${usage}p: error: unrecognized arguments: -x\n`)],
    ['a b -h', failure(0, expect.stringMatching(/^usage: p a b \[-h\] n\n\npositional/))],
    ['a b x', failure(2, '', "usage: p a b [-h] n\np a b: error: argument n: invalid int value: 'x'\n")],
    ['a b 1 2', failure(2, '', `${usage}p: error: unrecognized arguments: 2\n`)],
  ])('%s', (line, expected) => {
    expect(parser.tryParse(line.split(' '))).toStrictEqual(expected);
  });
});

test('a real process prints nothing and goes on, and afterwards prints and exits as before', () => {
  const program = programWith(`
    parser.argument('--old', { deprecated: true });
    const results = [['-h'], ['-x'], ['--old', '1'], undefined].map((argv) => parser.tryParse(argv));
    console.log(results.map((result) => result.status ?? result.args.old).join());
    parser.exit(7, 'bye');`);
  expect(run([process.execPath, program, '--old', 'own'])).toEqual({ status: 7, stdout: '0,2,1,own\n', stderr: 'bye' });
});

describe('overrides', () => {
  test.each([
    ['error that prints and exits by itself', `parser.error = (m) => { console.error('E', m); process.exit(64); }`, 64],
    ['error that calls exit', `parser.error = (m) => parser.exit(3, 'E ' + m + '\\n')`, 3],
    ['error that returns', `parser.error = (m) => console.error('E', m)`, 2],
    ['error that swallows the exit', `parser.error = (m) => { try { parser.exit(4, 'E ' + m + '\\n'); } catch {} }`, 4],
  ])('an %s is held', (_, override, status) => {
    const program = programWith(`${override}; console.log(JSON.stringify(parser.tryParse(['-x'])));`);
    const { stdout, ...rest } = run([process.execPath, program]);
    expect(rest).toEqual({ status: 0, stderr: '' });
    expect(JSON.parse(stdout)).toEqual(failure(status, '', 'E unrecognized arguments: -x\n'));
  });

  test('an exit that returns turns neither an error nor help into success', () => {
    const parser = start();
    parser.exit = () => undefined;
    expect(parser.tryParse(['-x'])).toMatchObject({ ok: false, status: 2 });
    expect(parser.tryParse(['-h'])).toEqual(failure(0, parser.formatHelp()));
  });

  test('what an override throws comes through, with the process restored', () => {
    const before = [process.exit, process.stdout.write, process.stderr.write];
    const parser = start();
    parser.error = (message) => {
      throw new RangeError(message);
    };
    expect(() => parser.tryParse(['-x'])).toThrow(new RangeError('unrecognized arguments: -x'));
    expect([process.exit, process.stdout.write, process.stderr.write]).toEqual(before);
  });
});

test('a custom action may print and exit', () => {
  class List extends Action {
    override call(parser: ArgumentParser) {
      process.stdout.write('a b\n');
      parser.exit(5);
    }
  }
  expect(start().argument('-l', { action: List, nargs: 0 }).tryParse(['-l'])).toEqual(failure(5, 'a b\n'));
});

test("a converter's own tryParse fails apart from the parse around it", () => {
  const inner = start().argument('n', { type: 'int' });
  const outer = start().argument('words', { nargs: '+', type: (word) => inner.tryParse([word]).ok });
  expect(outer.tryParse(['x', '1'])).toEqual({ ok: true, args: { words: [false, true] } });
});

test('a failure creates no file', () => {
  const path = join(scratch(), 'out');
  const parser = start().argument('out', { type: new FileType('w') });
  expect([parser.tryParse([path, '-h']).ok, parser.tryParse([path, '-x']).ok]).toEqual([false, false]);
  expect(existsSync(path)).toBe(false);
});
