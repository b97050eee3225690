// Control and direction characters in a user's text never reach a terminal raw. spec/platforms has shells read the lines.
import fc from 'fast-check';
import { ArgumentTypeError } from '../../src';
import { parserWith, runs, scratch } from '../support/helpers';
import { errorOf, fileWith } from '../support/outcomes';
import { carriers, ECHOES, Setup, shapes, textsOf, withAnswers } from './tool';

const RAW = /(?!\n)[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/u;
const texts = fc
  .array(fc.constantFrom(...'\x1b\r\t\b\x07\x7f\x85\x9b\u202e\u2066\u200f\u061c\u2028', '\x1b[2J'), {
    minLength: 1,
    maxLength: 3,
  })
  .map((controls) => `a${controls.join('b')}c`);

test('no error, warning, table or line has one raw', () => {
  const outcomes = new Set<boolean>();
  fc.assert(
    fc.property(shapes, carriers(Object.keys(ECHOES)), texts, (shape, [, carry], text) => {
      const setup = new Setup();
      carry(setup, text);
      const { isParsed, printed } = textsOf(shape, setup);
      outcomes.add(isParsed);
      expect(Object.entries(printed).filter(([, shown]) => RAW.test(shown))).toEqual([]);
    }),
    runs(800),
  );
  expect(outcomes.size).toBe(2);
});

test.each([
  [['a\x1b[2J\r\u202e\nb'], 'unrecognized arguments: a\\x1b[2J\\r\\u202e\\nb'],
  [['--a=\x1b'], 'ambiguous option: --a=\\x1b could match --ab, --ac'],
  [['--ac', 'x\ny'], 'argument --ac: no x\\ny'],
  [['👩‍💻 é'], 'unrecognized arguments: 👩‍💻 é'],
])('%j gives %s', (argv, message) => {
  const type = (word: string) => {
    throw new ArgumentTypeError(`no ${word}`);
  };
  expect(errorOf(parserWith([['--ab'], ['--ac', { type }]]), argv)).toBe(message);
});

test("a file's name is escaped in the table of sources, in errors and in hints", () => {
  const name = 'a\x1b[2J\u202e';
  const parser = parserWith(
    [
      ['--n', { type: 'int' }],
      ['--config', { action: 'config' }],
    ],
    { fromfilePrefixChars: '@' },
  );
  const shown = [['--config', fileWith({ n: 1 }, name)], [`@${fileWith('--n=1', name)}`]].map((argv) => {
    parser.parseArgs(argv);
    return parser.formatSources();
  });
  shown.push(
    errorOf(parser, ['--config', fileWith({ n: 'x' }, name)]),
    errorOf(parser, [`@${fileWith('--n 1', name)}`]),
  );
  shown.push(errorOf(parser, ['--config', `${scratch({ [`${name}/a`]: '' })}/${name}`]));
  for (const text of shown)
    expect([RAW.test(text), text]).toEqual([false, expect.stringContaining('a\\x1b[2J\\u202e')]);
});

test("an author's own colours and line breaks stay", () => {
  const parser = parserWith().argument('--x', { type: () => parser.error('\x1b[31mone\x1b[0m\n\ttwo') });
  expect(errorOf(parser, ['--x', 'plain'])).toBe('\x1b[31mone\x1b[0m\n\ttwo');
});

test('no question, and no line after the answers, has one raw', async () => {
  await fc.assert(
    fc.asyncProperty(texts, async (text) => {
      const { shown } = await withAnswers({ token: ['t'], port: [text, '1'], note: [text] }, [], {});
      expect(shown.problems + shown.output).not.toMatch(RAW);
    }),
    runs(60),
  );
});
