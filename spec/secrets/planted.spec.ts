// A secret is planted through each source and echoed through each other argument. No text may have either half of it.
import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { parserWith, runs } from '../support/helpers';
import { fileWith } from '../support/outcomes';
import { carriers, ECHOES, type Plant, Setup, type Shape, shapes, textsOf, withAnswers } from './tool';

const HALVES = ['Zq7X', 'k9Wv'];
const secrets = fc
  .string({ unit: fc.constantFrom(...'a+= /%41&?:@\\"\'`{}é😀\u202e'), maxLength: 4 })
  .map((middle) => HALVES.join(middle));

const everyByte = (text: string) => Buffer.from(text).toString('hex').replace(/../g, '%$&');
const ENCODINGS: Record<string, (text: string) => string> = {
  plain: (text) => text,
  component: encodeURIComponent,
  address: encodeURI,
  form: (text) => new URLSearchParams({ '': text }).toString().slice(1),
  everyByte,
  someBytes: (text) => [...text].map((one, at) => (at % 3 === 1 || one === '%' ? everyByte(one) : one)).join(''),
  twice: (text) => encodeURIComponent(encodeURIComponent(text)),
  json: (text) => JSON.stringify(text).slice(1, -1),
};

const address = (text: string) => `pg://ann:${encodeURIComponent(text)}@db/x`;
const OTHER = ['--token', 'another-1'];

/** Each way to offer a secret. One that a stronger source overrides, or that is for another command, is still one. */
const SOURCES: Record<string, Plant> = {
  typed: ({ typed }, text) => typed.push(['--token', text]),
  attached: ({ typed }, text) => typed.push([`-t${text}`]),
  'typed twice': ({ typed }, text) => typed.push(['--token', text, ...OTHER]),
  variable: ({ variables }, text) => (variables.APP_TOKEN = text),
  'overridden variable': ({ variables, typed }, text) => typed.push(OTHER) && (variables.APP_TOKEN = text),
  'list variable': ({ variables }, text) => (variables.APP_TOKENS = JSON.stringify(['other-2', text])),
  config: ({ config }, text) => config.push(['token', text]),
  'overridden config': ({ config, typed }, text) => typed.push(OTHER) && config.push(['token', text]),
  'config list': ({ config }, text) => config.push(['tokens', [text]]),
  '@file': ({ lines }, text) => lines.push(['--token', text]),
  default: ({ defaults }, text) => (defaults.token = text),
  'overridden default': ({ defaults, typed }, text) => typed.push(OTHER) && (defaults.token = text),
  'typed URL': ({ typed }, text) => typed.push(['--db', address(text)]),
  'URL in a variable': ({ variables }, text) => (variables.APP_DB = address(text)),
  'URL in a config file': ({ config }, text) => config.push(['db', address(text)]),
  'default URL': ({ defaults }, text) => (defaults.db = address(text)),
  'connection string': ({ typed }, text) =>
    typed.push(['--db', `x:///?c=${encodeURIComponent(`UID=a;PWD=${encodeURIComponent(text)}`)}`]),
  'one line of an @file': ({ lines }, text) => lines.push([`--token ${text}`]),
  'the end of such a line': ({ lines }, text) => lines.push([`--quiet --token ${text}`]),
  'a comment in an @file': ({ lines }, text) => lines.push([`# --token=${text}`]),
  'a long dash': ({ typed }, text) => typed.push(['\u2014token', text]),
};
const WITH_COMMANDS: Record<string, Plant> = {
  "a subcommand's positional": ({ below }, text) => below.push([text]),
  'misplaced after a subcommand': ({ below }, text) => below.push(['--token', text]),
  "another command's section": ({ config }, text) => config.push(['login', { key: text }]),
  "another command's default": ({ defaults }, text) => (defaults.key = text),
};

const inDefault = (name: string): [string, Plant] => [
  `the default of ${name}`,
  ({ defaults }, text) => (defaults[name] = ECHOES[name][1]!(text)),
];

function decoded(text: string): string {
  const once = text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  return once === text ? text : decoded(once);
}

/** The texts that have a half of the secret. */
function leaks({ printed, saved }: ReturnType<typeof textsOf>): [string, string][] {
  const pattern = new RegExp(HALVES.join('|'), 'i');
  return Object.entries({ ...printed, ...saved }).filter(([, text]) => pattern.test(decoded(text ?? '')));
}

const encodings = fc.constantFrom(...Object.keys(ENCODINGS));

function plant(shape: Shape, source: string | undefined, secret: string, [, carry]: [string, Plant], encoding: string) {
  const setup = new Setup();
  if (source) ({ ...SOURCES, ...WITH_COMMANDS })[source](setup, secret);
  carry(setup, ENCODINGS[encoding](secret));
  // Values come without a command line, so a secret on one is none of theirs.
  fc.pre(!setup.values || setup.typed.length + setup.below.length + setup.lines.length === 0);
  return textsOf({ ...shape, hasCommands: shape.hasCommands || source! in WITH_COMMANDS }, setup);
}

test('no text has a secret, whatever offers it and wherever it turns up', () => {
  const sources = fc.constantFrom(...Object.keys({ ...SOURCES, ...WITH_COMMANDS }));
  const outcomes = new Set<boolean>();
  fc.assert(
    fc.property(shapes, sources, secrets, carriers(Object.keys(ECHOES)), encodings, (...all) => {
      const texts = plant(...all);
      outcomes.add(texts.isParsed);
      expect(leaks(texts)).toEqual([]);
    }),
    runs(1200),
  );
  expect(outcomes.size).toBe(2);
});

test("no help, page or description has a secret's default that is inside another default", () => {
  const sources = fc.constantFrom('default', 'default URL', "another command's default");
  const defaults = fc.constantFrom(inDefault('note'), inDefault('url'), inDefault('json'));
  fc.assert(
    fc.property(shapes, sources, secrets, defaults, encodings, (...all) => expect(leaks(plant(...all))).toEqual([])),
    runs(60),
  );
});

test('the search finds the text where it is no secret', () => {
  const shape: Shape = { style: 'python', suggestOnError: true, hasCommands: false, isReversed: false };
  const found = (carrier: [string, Plant]) => leaks(plant(shape, undefined, HALVES.join('+'), carrier, 'everyByte'));
  expect(found(inDefault('note')).map(([name]) => name)).toEqual(
    expect.arrayContaining(['posix', 'sources', 'text', 'help', 'run', 'config', 'manPage', 'describe', 'jsonSchema']),
  );
  expect(found(['', ({ typed }, text) => typed.push(['--port', text])])).toHaveLength(1);
});

test('no question, and no line after the answers, has a secret that was typed, set or answered', async () => {
  const sources = fc.constantFrom('typed', 'variable', 'config', 'answer');
  await fc.assert(
    fc.asyncProperty(sources, secrets, encodings, async (source, secret, encoding) => {
      const echo = ENCODINGS[encoding](secret);
      const answers = { token: [secret], port: [echo, '1'], note: [echo] };
      const given = { typed: ['--token', secret], config: ['--config', fileWith({ token: secret })] }[source] ?? [];
      const { shown, args } = await withAnswers(answers, given, source === 'variable' ? { TOKEN: secret } : {});
      expect(args).toMatchObject({ token: secret, port: 1, note: echo });
      expect(leaks({ isParsed: true, printed: { ...shown }, saved: {} })).toEqual([]);
    }),
    runs(120),
  );
});

test('a saved run has no secret in the path of an input, nor a digest of a secret input', () => {
  const secret = HALVES.join('');
  const parser = parserWith([
    ['--key', { secret: true, role: 'input' }],
    ['--token', { secret: true }],
    ['--in', { role: 'input' }],
  ]);
  const digest = createHash('sha256').update('contents').digest('hex').slice(0, 12);
  const runWith = (argv: string[]) => JSON.stringify(parser.effectiveRun(parser.parseArgs(argv)));
  expect(runWith(['--in', fileWith('contents')])).toContain(digest);
  expect(runWith(['--key', fileWith('contents', secret)])).not.toMatch(new RegExp(`${secret}|${digest}`));
  expect(runWith(['--token', secret, '--in', fileWith('contents', secret)])).not.toContain(secret);
});
