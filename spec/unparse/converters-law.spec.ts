// The law for edited values, with converters and formats that are not each other's inverse.
import bytes from 'bytes';
import dayjs from 'dayjs';
import ms from 'ms';
import { inspect } from 'node:util';
import semver from 'semver';
import { UnparseError } from '../../src';
import { explaining, forCases } from '../support/cases';
import { parserWith } from '../support/helpers';

const NUMBERS = ['0', '1', '7', '10', '90', '1500', '-3', '0.5'];
const TIMES = ['2024-03-14', '2024-03-14T09:30', '1970-01-01T00:00:01.001Z'];
const split = (word) => word.split(',');

const number = (c, value) => c.pick([value * 2, value + 1, value / 3, -value, 0, 420]);
const text = (c, value) => c.pick([`${value}x`, value.toUpperCase(), value.slice(1), ` ${value}`]);
const list = (c, value) => c.pick([value.toReversed(), [...value, value[0]], value.slice(1), [...value, 'a,b']]);
const time = (c, value) => new Date(+value + c.pick([1, 1000, 86_400_000]));

/** A converter, its words, how programs change its values, and formats of any quality. */
const KINDS: [(word: string) => unknown, string[], (c, value) => unknown, ...((value) => string)[]][] = [
  [(word) => +word * 1000, NUMBERS, number, (value) => String(value / 1000), (value) => (value / 1000).toFixed()],
  [(word) => +word + 1, NUMBERS, number, (value) => String(value - 1)],
  [(word) => parseInt(word, 8), ['7', '10', '644'], number, (value) => value.toString(8)],
  [(word) => Math.min(+word, 10), NUMBERS, number],
  [(word) => ms(word as any), ['90s', '2h', '100'], number, (value) => ms(value as number)],
  [bytes.parse, ['1kb', '1.5mb', '1234567'], number, (value) => bytes.format(value)],
  [(word) => `${word}.txt`, ['a', 'b.txt'], text, (value) => value.slice(0, -4)],
  [(word) => word.toLowerCase(), ['a', 'Ab'], text],
  [(word) => word === 'yes', ['yes', 'no'], (_, value) => !value, (value) => (value ? 'yes' : 'no')],
  [split, ['a', 'b,a', ','], list, (value) => value.join(';')],
  [(word) => split(word).sort(), ['a', 'b,a'], list],
  [(word) => split(word).map((item) => +item * 2), ['1', '1,2'], list],
  [(word) => new Date(word), TIMES, time, (value) => value.toDateString()],
  [(word) => new Date(word.slice(0, 10)), TIMES, time],
  [dayjs, TIMES, (c, value) => dayjs(time(c, value)), (value) => value.format('YYYY-MM-DD')],
  [(word) => RegExp(`^${word}`), ['a', 'a/b'], (c, value) => RegExp(value, c.pick(['', 'i'])), ({ source }) => source],
  [semver.coerce, ['v1', '1.2.3'], (c, value) => semver.parse(value.version).inc(c.pick(['major', 'prepatch']))],
  [(word) => ({ word }), ['a', 'b'], (c, { word }) => ({ word: text(c, word) }), ({ word }) => word, JSON.stringify],
];

const SHAPES = [
  {},
  { nargs: '?' },
  { nargs: '+' },
  { action: 'append' },
  { action: 'extend', nargs: '+' },
  { action: 'map' },
];
const comparable = (values) =>
  JSON.stringify(values, (_, one) =>
    typeof one === 'number' || one === undefined || one instanceof RegExp ? `<${inspect(one)}>` : (one?.version ?? one),
  );

test('an edited value comes back equal or is refused, and is refused only by its own name', () => {
  let refused = 0;
  forCases(3000, 0.3, (c) => {
    const [type, words, edit, ...formats] = c.pick(KINDS);
    const shape = c.pick(SHAPES);
    const isMap = shape.action === 'map';
    const isList = !isMap && (shape.action !== undefined || shape.nargs === '+');
    // A format is trusted for an instance that may be a resource, as one without `toJSON` may.
    const hasFormat = c.oneIn(2) && type !== semver.coerce;
    const options = { ...shape, type, ...(hasFormat && { format: c.pick([String, ...formats]) }) };
    const make = () =>
      parserWith([
        ['--x', options],
        ['--y', { type }],
      ]);
    const argvOf = () => [`--x=${isMap ? 'k=' : ''}${c.pick(words)}`, `--y=${c.pick(words)}`].filter(() => !c.oneIn(4));

    const parser = make();
    const earlier = c.some(2, argvOf).map((argv) => parser.parseArgs(argv));
    const argv = argvOf();
    const args = parser.parseArgs(argv);
    const result = c.pick([args, args, ...earlier]);
    const base = type(c.pick(words));
    const value = c.oneIn(4) ? base : edit(c, base);
    const x = isMap ? { ...result.x, [c.pick(['j', 'k'])]: value } : isList ? [...(result.x ?? []), value] : value;
    const isCopy = result === args && c.oneIn(3);
    const call = isCopy ? { namespace: { ...result, x } } : { namespace: result, changes: { x } };

    const facts: any = { type: String(type), format: String(options.format), shape, argv, result, x, isCopy };
    explaining(facts, () => {
      try {
        facts.line = parser.effectiveArgv(call);
      } catch (error) {
        if (!(error instanceof UnparseError)) throw error;
        refused++;
        if (!isCopy) expect(error.dest).toBe('x');
        expect(parser.effectiveInvocation({ ...call, lenient: true })).toMatch(/; # left out: [xy]/);
        return;
      }
      // What a format gives back but for the last digits has to be named.
      if (hasFormat && parser.effectiveInvocation({ ...call, lenient: true }).endsWith('assumed: x')) {
        const rounded = (values) =>
          JSON.stringify(values, (_, one) => (typeof one === 'number' ? one.toPrecision(9) : one));
        return expect(rounded(make().parseArgs(facts.line))).toBe(rounded({ ...result, x }));
      }
      expect(comparable(make().parseArgs(facts.line))).toBe(comparable({ ...result, x }));
    });
    return facts.line !== undefined;
  });
  expect(refused).toBeGreaterThan(0);
});
