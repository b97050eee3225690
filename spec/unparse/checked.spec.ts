// The text of a value counts only if the converter gives the value back, and asking it does no harm.
import bytes from 'bytes';
import dayjs from 'dayjs';
import { DateTime, Duration } from 'luxon';
import ms from 'ms';
import * as fs from 'node:fs';
import { join, normalize, resolve } from 'node:path';
import semver from 'semver';
import { z } from 'zod';
import { FileType } from '../../src';
import { parserWith, scratch } from '../support/helpers';
import { programWith, run } from '../support/outcomes';
import { afterParse, expectAssumed, expectRefused, expectStated, inFolder } from './lines';

const split = (word) => word.split(',');
const date = (word) => new Date(word);
const setTo = (value) => (args) => (args.x = value);

describe('a changed value', () => {
  test.each<[string, unknown, unknown]>([
    ['scaled', (word) => word * 1000, 4000],
    ['octal', (word) => parseInt(word, 8), 0o644],
    ['counted from one', (word) => word - 1, 3],
    ['rounded', parseInt, 1.5],
    ['in capitals', (word) => word.toUpperCase(), 'abc'],
    ['with a suffix', (word) => `${word}.txt`, 'a.txt'],
    ['any word for true', Boolean, false],
    ['with flags', RegExp, /x/i],
    ['with a comma in an item', split, ['a,b', 'c']],
    ['numbers for strings', split, [1, 2]],
    ['a time for a day', (word) => new Date(word.slice(0, 10)), new Date(1000)],
    ['transformed by a schema', z.string().transform((word) => Number(word) * 60), 180],
    ['in another zone', (word) => DateTime.fromISO(word), DateTime.fromMillis(0, { zone: 'Asia/Kathmandu' })],
  ])('%s is refused, with the cure', (_, type, value) => {
    for (const argv of [[], ['--x', '2']])
      expect(expectRefused(afterParse({ type }, argv, setTo(value))).reason).toMatch(/give the argument a format/);
  });

  test.each<[unknown, unknown, string]>([
    [RegExp, /x$/, "'x$'"],
    [date, new Date(0), '1970-01-01T00:00:00.000Z'],
    [dayjs, dayjs(1), '1970-01-01T00:00:00.001Z'],
    [(word) => Duration.fromISO(word), Duration.fromObject({ hours: 2 }), 'PT2H'],
    [Number, 1.5, '1.5'],
    [ms, 4000, '4000'],
    [bytes, 2048, '2048'],
    [BigInt, 10n ** 20n, '100000000000000000000'],
    [(word) => word === 'true', false, 'false'],
    [split, ['a', 'b'], 'a,b'],
    [(word) => split(word).map(Number), [1, 2], '1,2'],
    [(word) => new Set(split(word)), new Set(['a', 'b']), 'a,b'],
    [JSON.parse, { a: [1] }, `'{"a":[1]}'`],
    [semver.parse, semver.parse('1.2.3-rc.1'), '1.2.3-rc.1'],
    [(word) => word.toLowerCase(), 'abc', 'abc'],
  ])('of %p is printed by its obvious text: %p', (type, value, word) => {
    expectStated(afterParse({ type }, [], setTo(value)), `p --x ${word}`);
    expectStated(afterParse({ type, default: value }), `p --x ${word}`);
  });

  test('is printed if the converter gives back the text itself', () => {
    expectStated(afterParse({ type: (word) => word.trim() }, ['--x', 'now'], setTo(5)), 'p --x 5');
  });

  test('is a word if it is a string in place of another kind of value', () => {
    expectStated(afterParse({ type: ms }, ['--x', '1s'], setTo('5m')), 'p --x 5m');
    expectRefused(afterParse({ type: ms }, ['--x', '1s'], setTo('soon')));
  });

  test('in place: a sorted list, a raised version', () => {
    expectStated(
      afterParse({ type: split }, ['--x', 'b,a'], (args) => args.x.sort()),
      'p --x a,b',
    );
    expectStated(
      afterParse({ type: semver.parse }, ['--x', 'v1.2.3'], (args) => args.x.inc('minor')),
      'p --x 1.3.0',
    );
  });

  test('is checked item by item in lists and maps', () => {
    const type = (word) => word * 1000;
    expectRefused(afterParse({ type, nargs: '+' }, ['--x', '1'], (args) => args.x.push(5)));
    expectRefused(afterParse({ type, action: 'append' }, ['--x', '1'], (args) => args.x.push(5)));
    expectRefused(afterParse({ type, action: 'map' }, ['--x', 'a=1'], (args) => (args.x.b = 5)));
    expectStated(
      afterParse({ type: ms, nargs: '+' }, ['--x', '1s'], (args) => args.x.push(5)),
      'p --x 1s 5',
    );
  });
});

describe('what a program makes of a word', () => {
  test.each<[unknown, (name: string) => unknown]>([
    [undefined, (name) => fs.readFileSync(name)],
    ['path', (name) => fs.readFileSync(name)],
    ['path', (name) => fs.readFileSync(name, 'utf8')],
    ['path', (name) => fs.openSync(name, 'r')],
  ])("is refused if it is a file's contents or descriptor: %p, %p", (type, open) => {
    const name = join(scratch({ a: 'one\n' }), 'a');
    expectRefused(afterParse({ type }, ['--x', name], (args) => (args.x = open(args.x))));
  });

  test.each<[string, (word: string) => unknown]>([
    ['a.b', (word) => RegExp(word, 'i')],
    ['/a.b/i', (word) => RegExp(word.slice(1, -2), 'i')],
    ['abc', (word) => Buffer.from(word)],
  ])('gives the word back if it is a pattern or its bytes: %s', (word, convert) => {
    expectStated(
      afterParse({}, ['--x', word], (args) => (args.x = convert(args.x))),
      `p --x ${word}`,
    );
  });
});

describe('format', () => {
  test.each<[unknown, string, string]>([
    [ms, '90s', '90s'],
    [ms, '120s', '2m'],
    [bytes, '1234567', '1234567'],
    [bytes, '2048', '2KB'],
  ])('of %p is used only where it loses nothing: %s', (both, typed, printed) => {
    expectStated(afterParse({ type: both, format: both }, ['--x', typed]), `p --x ${printed}`);
  });

  test('that loses a changed value gives way to an obvious text, or else is refused', () => {
    expectStated(afterParse({ type: ms, format: ms }, [], setTo(90_000)), 'p --x 90000');
    const lossy = { type: (word) => word * 1000, format: (value) => String(Math.round(value / 1000)) };
    expectStated(afterParse(lossy, [], setTo(4000)), 'p --x 4');
    expect(expectRefused(afterParse(lossy, [], setTo(4500))).reason).toMatch(/does not give that back/);
  });

  test.each([
    [() => JSON.parse('{'), /its format has thrown/],
    [() => 5, /must return a string/],
  ])('that fails refuses the value', (format, reason) => {
    for (const type of [undefined, 'int', Number])
      expect(expectRefused(afterParse({ type, format }, ['--x', '1'])).reason).toMatch(reason);
  });

  test('is trusted for what is not plain data, so no second connection is made', () => {
    class Connection {
      constructor(readonly host: string) {}
    }
    const type = jest.fn((word) => new Connection(word));
    expectStated(afterParse({ type, format: ({ host }) => host }, ['--x', 'a'], setTo(new Connection('b'))), 'p --x b');
    expect(type).toHaveBeenCalledTimes(1);
  });
});

describe('an unchanged value', () => {
  test('keeps its word when reading it fills in caches', () => {
    const type = (word) => DateTime.fromFormat(word, 'dd/MM/yyyy');
    const read = ({ x }) => [x.weekday, x.weekNumber, x.localWeekday, x.monthLong, x.toLocaleString()];
    expectStated(afterParse({ type }, ['--x', '14/03/2024'], read), 'p --x 14/03/2024');
    const range = { type: (word) => new semver.Range(word) };
    expectStated(
      afterParse(range, ['--x', '1.x'], ({ x }) => [x.range, x.test('1.0.0')]),
      'p --x 1.x',
    );
  });

  test('is no time for being about as many as the seconds since 1970', () => {
    const now = Date.now() / 1000;
    for (const [type, word] of [
      [bytes, `${(now / 2 ** 30).toFixed(2)}gb`],
      [(one) => one * 100, (now / 100).toFixed()],
    ] as const)
      expectStated(afterParse({ type }, ['--x', word]), `p --x ${word}`);
  });

  test('is a calendar day at its end too', () => {
    expectStated(
      afterParse({ type: (word) => new Date(`${word}T23:59:59`) }, ['--x', '2024-03-14']),
      'p --x 2024-03-14',
    );
  });

  test.each([[date], [dayjs], [Date.parse], [z.coerce.date()]])('that is a local time gets its zone: %p', (type) => {
    const word = '2024-03-14T09:30';
    expectStated(afterParse({ type }, ['--x', word]), `p --x ${new Date(word).toISOString()}`);
    expectStated(afterParse({ type, default: word }), `p --x ${new Date(word).toISOString()}`);
  });
});

describe('checking does no harm', () => {
  function emptying(word: string) {
    fs.writeFileSync(word, '');
    return resolve(word);
  }

  test.each<[string, object, string[], (args: any) => unknown]>([
    ['typed', {}, ['--x', 'out'], () => undefined],
    ['a default', { default: 'out' }, [], () => undefined],
    ['with a format', { format: String }, ['--x', 'out'], () => undefined],
    ['in a list', { nargs: '+' }, ['--x', 'out'], () => undefined],
    ['filled in', {}, [], (args) => (args.x = resolve('out'))],
    ['replaced', {}, ['--x', 'other'], (args) => (args.x = 'out')],
  ])('to a file that the converter would empty: %s', (_, options, argv, edit) => {
    const folder = scratch();
    inFolder(folder, () => {
      const parser = afterParse({ type: emptying, ...options }, argv, edit);
      fs.writeFileSync('out', 'work');
      expectStated(parser, `p --x ${join(folder, 'out')}`);
      parser.effectiveRun();
      expect(fs.readFileSync('out', 'utf8')).toBe('work');
    });
  });

  test('to a folder that it would clear, a file in a list, or one under the home folder', () => {
    const folder = scratch({ 'build/a': 'work' });
    const type = jest.fn((word) => word);
    const values = [join(folder, 'build'), `new,${join(folder, 'build/a')}`, '~', '-'];
    for (const value of values) afterParse({ type }, [], setTo(value)).effectiveInvocation({ lenient: true });
    expect(type.mock.calls.filter(([word]) => values.includes(word) || word.startsWith(folder))).toEqual([]);
  });

  test('by making a file of each guess', () => {
    const type = (word) => (fs.mkdirSync(join('runs', word), { recursive: true }), join('runs', word));
    inFolder(scratch(), () => {
      expectRefused(afterParse({ type }, ['--x', 'a'], setTo('b')));
      expect(fs.readdirSync('runs')).toEqual(['a']);
    });
  });

  test('by opening a file for each number', () => {
    const type = (word) => split(word).map((name) => fs.openSync(name, 'w'));
    inFolder(scratch(), () => {
      expect(afterParse({ type, default: [1, 2] }).effectiveInvocation({ lenient: true })).toBe('p; # assumed: x');
      expect(fs.readdirSync('.')).toEqual([]);
    });
  });

  test('so a name that cannot be asked about is assumed, if the converter has changed another', () => {
    inFolder(scratch({ 'test/a': '' }), () => {
      expectAssumed(afterParse({ type: (word) => `refs/${word}` }, ['--x', 'main'], setTo('test')), 'p --x test');
      expectStated(afterParse({ type: normalize }, ['--x', './main'], setTo('test')), 'p --x test');
    });
  });

  test('through a FileType that a converter calls', () => {
    const folder = scratch();
    const type = (word) => (new FileType('w') as any).call(join(folder, word));
    expectRefused(afterParse({ type }, [], setTo(5)));
    expect(fs.readdirSync(folder)).toEqual([]);
  });

  test.each([
    ["parser.error('like 30s')"],
    ['parser.exit(3)'],
    ["(console.error('like 30s'), console.log('usage'), process.exit(1))"],
    ['void (process.exitCode = 1)'],
    ["Promise.reject(new Error('like 30s'))"],
    ['require("fs").createReadStream(word)'],
  ])('to the process, if the converter does %s', (failure) => {
    const program = programWith(`
      parser.addArgument('--t', { type: (word) => (/^\\d+s$/.test(word) ? parseInt(word) * 1000 : ${failure}), default: 30000 });
      parser.parseArgs();
      console.log(parser.effectiveInvocation(), '|', parser.effectiveInvocation({ lenient: true }));`);
    expect(run([process.execPath, program])).toEqual({ status: 0, stdout: 'p | p; # assumed: t\n', stderr: '' });
  });

  test('a throw means no', () => {
    const parser = parserWith();
    parser.addArgument('--x', { type: () => parser.error('never'), default: 5 });
    parser.parseArgs([]);
    expectAssumed(parser, 'p');
  });
});
