// A tool with every way to echo a user's text, and all that the library prints, saves or generates for one run of it.
import fc from 'fast-check';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { Action, ArgumentDefaultsHelpFormatter, ArgumentError, ArgumentTypeError, FileType } from '../../src';
import * as generate from '../../src/generate';
import { tools } from '../../src/tools';
import { parserWith, scratch, withEnv } from '../support/helpers';

class Refuses extends Action {
  call(_parser, _namespace, word) {
    throw new ArgumentError(this, `not ${word}`);
  }
}

class Complains extends Action {
  call(parser, _namespace, word) {
    parser.error(`never ${word}`);
  }
}

function explain(word: string): never {
  throw new ArgumentTypeError(`no ${word}`);
}

/** The arguments that are no secrets, with the word that each makes of a text. Some take it, and some refuse it. */
export const ECHOES: Record<string, [options: object, word?: (text: string) => string]> = {
  note: [{}, (text) => `see ${text}.`],
  url: [{ type: 'url' }, (text) => `https://host/a?q=${text.replace(/[#\t\n\r]/g, encodeURIComponent)}`],
  json: [{ type: 'json' }, (text) => JSON.stringify({ deep: [{ text }] })],
  tag: [{ action: 'append' }],
  ext: [{ delimiter: '|' }, (text) => `a|${text}`],
  set: [{ action: 'map' }, (text) => `k=${text}`],
  merged: [{ action: 'append', merge: true }],
  out: [{ role: 'output' }],
  in: [{ role: 'input' }],
  wrap: [{ type: (word) => ({ word }) }],
  port: [{ type: 'int' }],
  day: [{ type: 'date' }],
  broken: [{ type: 'json' }],
  parsed: [{ type: JSON.parse }],
  mode: [{ choices: ['fast'] }],
  pair: [{ action: 'map', type: 'int' }, (text) => text.replaceAll('=', '%3D')],
  read: [{ type: new FileType('r') }],
  write: [{ type: new FileType('w') }, (text) => `/no/such/${text}`],
  explain: [{ type: explain }],
  refuses: [{ action: Refuses }],
  complains: [{ action: Complains }],
  throws: [{ type: (word) => readFileSync(word) }],
};

/** What a run is given. The parts of a list may come in any order. */
export class Setup {
  readonly typed: string[][] = [];
  /** After the subcommand. */
  readonly below: string[][] = [];
  readonly lines: string[][] = [];
  readonly config: [string, unknown][] = [];
  readonly variables: Record<string, string> = {};
  readonly defaults: Record<string, unknown> = {};
  /** For `argvFor` and a tool. */
  values: Record<string, unknown> | undefined;
}

export type Plant = (setup: Setup, text: string) => unknown;

/** Each way in which a text reaches an argument that is no secret, or none. */
export const carriers = (names: string[]): fc.Arbitrary<[string, Plant]> =>
  fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...names.flatMap(carriersTo)) },
    fc.constantFrom<[string, Plant]>(
      ['a word left over', ({ below }, text) => below.push([`x${text}`])],
      ['an unknown flag', ({ typed }, text) => typed.push([`--zzz=${text}`])],
      ['an ambiguous flag', ({ typed }, text) => typed.push([`--p=${text}`])],
      ['a value for a flag', ({ typed }, text) => typed.push([`--quiet=${text}`])],
      ['a value like a flag', ({ typed }, text) => typed.push(['--note', `-z${text}`])],
      ['a positional', ({ typed }, text) => typed.push([`x${text}`])],
      ['a missing @file', ({ typed }, text) => typed.push([`@${text}`])],
      ['a missing config file', ({ typed }, text) => typed.push(['--config', `x${text}`])],
      ['a missing run file', ({ typed }, text) => typed.push(['--replay', `x${text}`])],
      ['an unknown key', ({ config }, text) => config.push([`x${text}`, 1])],
      ['an unknown key of values', (setup, text) => (setup.values = { [`x${text}`]: 1 })],
      ["a map's key", ({ config }, text) => config.push(['set', { [text]: [] }])],
      ["a subcommand's option", ({ below }, text) => below.push([`--count=${text}`])],
    ),
  );

function carriersTo(name: string): [string, Plant][] {
  const wordOf = ECHOES[name][1] ?? ((text: string) => text);
  const lineOf = (text: string) => `--${name}=${wordOf(text)}`;
  const fromOutside: [string, Plant][] = [
    [`${name} in a variable`, ({ variables }, text) => (variables[`APP_${name.toUpperCase()}`] = wordOf(text))],
    [`${name} in a config file`, ({ config }, text) => config.push([name, wordOf(text)])],
  ];
  return [
    [`${name} typed`, ({ typed }, text) => typed.push([lineOf(text)])],
    [`${name} in an @file`, ({ lines }, text) => lines.push([lineOf(text)])],
    [`${name} as a value`, (setup, text) => (setup.values = { [name]: wordOf(text) })],
    // A variable splits a list at its commas, so the value would no longer hold the text.
    ...fromOutside.slice('action' in ECHOES[name][0] || name === 'ext' ? 1 : 0),
  ];
}

export interface Shape {
  readonly style: 'python' | 'node';
  readonly suggestOnError: boolean;
  readonly hasCommands: boolean;
  readonly isReversed: boolean;
}

export const shapes: fc.Arbitrary<Shape> = fc.record({
  style: fc.constantFrom('python', 'node'),
  suggestOnError: fc.boolean(),
  hasCommands: fc.boolean(),
  isReversed: fc.boolean(),
});

export function toolOf({ style, suggestOnError, hasCommands }: Shape, { defaults }: Setup): any {
  const settings = { style, suggestOnError, envPrefix: 'APP', fromfilePrefixChars: '@', exitOnError: true };
  const parser = parserWith(
    [
      ['-t', '--token', { secret: true, default: defaults.token, help: 'the token' }],
      ['--tokens', { secret: true, action: 'append' }],
      ['--db', { secret: 'password', default: defaults.db, help: 'the database' }],
      ['--config', { action: 'config' }],
      ['--replay', { action: 'replay' }],
      ['--quiet', { action: 'store_true' }],
      ...Object.entries(ECHOES).map(([name, [options]]) => [
        `--${name}`,
        { ...options, default: defaults[name], help: name },
      ]),
      ...(hasCommands ? [] : [['files', { nargs: '*' }]]),
    ],
    { ...settings, ...(style === 'python' && { formatterClass: ArgumentDefaultsHelpFormatter }) },
  );
  if (!hasCommands) return parser;
  return parser
    .command('deploy', {}, (one) =>
      one.argument('--count', { type: 'int' }).argument('pin', { secret: true, nargs: '?' }),
    )
    .command('login', {}, (one) => one.argument('--key', { secret: true, default: defaults.key }));
}

let folder: string | undefined;

function argvOf({ hasCommands, isReversed }: Shape, setup: Setup): string[] {
  const ordered = <Part>(parts: Part[]) => (isReversed ? parts.toReversed() : parts);
  const fileWith = (name: string, text: string) => {
    writeFileSync(join((folder ??= scratch()), name), text);
    return join(folder, name);
  };
  const files = [
    setup.config.length > 0
      ? ['--config', fileWith('c.json', JSON.stringify(Object.fromEntries(ordered(setup.config))))]
      : [],
    setup.lines.length > 0 ? [`@${fileWith('args', ordered(setup.lines).flat().join('\n'))}`] : [],
  ];
  return [...ordered([...files, ...setup.typed]), hasCommands ? ['deploy'] : [], ...ordered(setup.below)].flat();
}

/** What a call gives or throws, as a program would print it. */
export function shownBy(call: () => unknown): string {
  try {
    const result = call();
    return typeof result === 'string' ? result : JSON.stringify(result);
  } catch (error) {
    return `${(error as Error).message}\n${inspect(error)}`;
  }
}

const errorBy = (call: () => unknown): string => shownBy(() => (call(), ''));

/** Runs `body` and returns what it writes to standard error. */
export function stderrOf(body: () => unknown): string {
  const write = jest.spyOn(process.stderr, 'write').mockImplementation(() => true);
  try {
    body();
    return write.mock.calls.map(([text]) => text).join('');
  } finally {
    write.mockRestore();
  }
}

/** By name, each text of one run. `printed` are for a terminal, and `saved` for a file. */
export function textsOf(shape: Shape, setup: Setup) {
  const parser = toolOf(shape, setup);
  const argv = argvOf(shape, setup);
  const printed: Record<string, string> = {};
  const saved: Record<string, string> = {};
  let args: any;
  withEnv(setup.variables, () => {
    let outcome: any;
    const thrown = shownBy(() => void (outcome = parser.tryParse(argv)));
    if (!outcome) return (saved.exception = thrown);
    if (!outcome.ok) return (printed.error = outcome.stderr);
    printed.warnings = stderrOf(() => (args = parser.parseArgs(argv)));
  });
  if (args) {
    for (const shell of ['posix', 'fish', 'powershell', 'cmd'])
      printed[shell] = shownBy(() => parser.effectiveInvocation({ shell, lenient: true }));
    printed.strict = shownBy(() => parser.effectiveInvocation({ strict: true, pretty: true }));
    printed.refusal = shownBy(() => parser.effectiveInvocation({ changes: { mode: args.note ?? args.tag } }));
    Object.assign(printed, {
      sources: parser.formatSources(),
      text: `${args}`,
      inspected: inspect(args, { depth: 5 }),
    });
    saved.run = shownBy(() => parser.effectiveRun({ lenient: true }));
    saved.config = shownBy(() => parser.effectiveConfig({ lenient: true }));
  }
  if (setup.values) {
    const { values } = setup;
    withEnv(setup.variables, () => {
      // Its words are for a process, and have every value in the clear.
      printed.argvFor = errorBy(() => parser.argvFor({ ...Object.fromEntries(setup.config), ...values }));
      if (setup.config.length === 0) printed.tool = errorBy(() => tools(parser, [''])[0].argv(values));
    });
  }
  if (Object.keys(setup.defaults).length > 0) {
    saved.tools = shownBy(() => tools(parser, ['']));
    printed.help = parser.formatHelp();
    printed.parser = inspect(parser, { depth: null });
    for (const name of ['manPage', 'markdown', 'describe', 'jsonSchema'])
      saved[name] = shownBy(() => generate[name](parser));
    saved.completion = shownBy(() => generate.completionScript(parser, 'zsh'));
  }
  return { isParsed: args !== undefined, printed, saved };
}

/** Runs a tool that asks for what it lacks. `shown` has each question's problem, and all that was printed. */
export async function withAnswers(
  answers: Record<string, string[]>,
  argv: string[],
  variables: Record<string, string>,
) {
  const parser = parserWith([
    ['--token', { secret: true, required: true, env: 'TOKEN' }],
    ['--port', { required: true, type: (word) => (word === '1' ? 1 : explain(word)) }],
    ['--note', { required: true }],
    ['--config', { action: 'config' }],
  ]).handler((args) => args);
  const shown = { problems: '', output: '' };
  parser.printMessage = (text: string) => (shown.output += text);
  const ask = ({ dest, problem = '' }) => {
    shown.problems += problem;
    return answers[dest].shift();
  };
  Object.assign(process.env, variables);
  try {
    const args = await parser.run(argv, { ask });
    expect(shown).toEqual({
      problems: expect.stringMatching(/no |invalid/),
      output: expect.stringContaining('--port 1'),
    });
    return { args, shown };
  } finally {
    for (const name of Object.keys(variables)) delete process.env[name];
  }
}
