// Node's style, the newer kinds of argument, loaded commands and secrets, in everything that is generated.
import Ajv from 'ajv';
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { ArgumentDefaultsHelpFormatter } from '../../src';
import {
  completionScript,
  describe as describeParser,
  jsonSchema,
  loadAll,
  manPage,
  markdown,
} from '../../src/generate';
import { parserWith, runs, testWith, withEnv } from '../support/helpers';
import { fileWith } from '../support/outcomes';

const GENERATORS = [manPage, markdown, describeParser, jsonSchema, (parser) => completionScript(parser, 'bash')];

function tool(examples: string[] = []): any {
  return parserWith([], { style: 'node', examples: examples.map((line) => ({ argv: line.split(' ') })) })
    .argument('--config', { action: 'config' })
    .argument('--watch', { action: 'store_true', env: ['WATCH', 'OLD_WATCH'], conflicts: ['once'] })
    .argument('--once', { action: 'store_true' })
    .argument('--ext', { delimiter: ',', choices: ['js', 'ts'], default: ['js'], merge: true })
    .argument('--sizes', { delimiter: ':', type: 'int' })
    .argument('--data', { role: 'input' })
    .command('run', { help: 'start it' }, (run) => run.argument('args', { nargs: '--' }))
    .command('pass', { group: 'plumbing' }, (pass) => pass.argument('rest', { action: 'leftovers' }));
}

test('Markdown', () => {
  const page = markdown(tool());
  for (const text of [
    'To turn it off: `--watch=false`. Environment: `WATCH`, `OLD_WATCH`.',
    '`--ext {js,ts}[,...]`\\\n  Items are separated by: `,`. Values from a file, a variable and the command line add up.',
    '`--data DATA`\\\n  An input of the run.',
    '## Commands\n\n- [`run`](#p-run): start it\n\n## Plumbing\n\n- [`pass`](#p-pass)\n',
    'p run [options] [-- args ...]',
    '`rest`\\\n  Takes the words that no other argument knows.',
  ]) {
    expect(page).toContain(text);
  }
});

testWith('mandoc')('the man page', () => {
  const mandoc = (...args: string[]) => spawnSync('mandoc', args, { input: manPage(tool(), { date: '2024-02-29' }) });
  expect(String(mandoc('-T', 'lint').stdout)).toBe('');
  const page = String(mandoc('-T', 'ascii').stdout).replace(/.[\b]/g, '').replace(/\s+/g, ' ');
  expect(page).toContain('COMMANDS run start it Plumbing pass p run p run [options] [-- args ...]');
  expect(page).toContain('WATCH Stands in for p --watch. OLD_WATCH Stands in for p --watch, unless WATCH is set.');
});

test('the description only gains keys', () => {
  const { arguments: all, commands, ...top } = describeParser(tool());
  expect(top).toMatchObject({ format: 1, style: 'node', allowAbbrev: false });
  expect(all.slice(2, 7)).toMatchObject([
    { env: 'WATCH', envFallbacks: ['OLD_WATCH'] },
    { dest: 'once' },
    { delimiter: ',', merge: true, default: ['js'] },
    { delimiter: ':' },
    { role: 'input', type: 'path' },
  ]);
  expect(commands).toMatchObject([
    { parser: { arguments: [{}, { nargs: '--' }] } },
    { group: 'plumbing', parser: { arguments: [{}, { action: 'leftovers' }] } },
  ]);
  expect(describeParser(parserWith())).not.toHaveProperty('style');
});

test.each([
  [{ '//': 'why', $comment: ['a'], run: { '//': 1, $comment: {} } }, true],
  [{ '///': 'why' }, false],
  ...[['js', 'ts'], 'js,ts', 'js', '', []].map((ext) => [{ ext }, true]),
  ...[['css'], 'js,css', 'css'].map((ext) => [{ ext }, false]),
  ...[[1, 2], '1:2', 3].map((sizes) => [{ sizes }, true]),
  [{ sizes: 'x' }, false],
] as [object, boolean][])('the schema and the parser agree that %j is valid: %s', (config, isValid) => {
  expect(new Ajv({ strict: true }).validate(jsonSchema(tool()), config)).toBe(isValid);
  expect(tool().tryParse(['--config', fileWith(config, 'a.json'), 'run']).ok).toBe(isValid);
});

test('the schema says what a role and merge mean', () => {
  expect(jsonSchema(tool()).properties).toMatchObject({
    data: { description: 'An input of the run.' },
    ext: { description: 'A variable and the command line add to this value.' },
  });
});

test.each([
  ['--watch=false --once run', true],
  ['--watch=true --once run', false],
  ['--watch=maybe run', false],
  ['--ext js,ts run -- --any thing', true],
  ['--ext js,css run', false],
  ['run --any', false],
  ['pass --any thing', true],
  ['--any pass', false],
])('an example %j is accepted if a parse accepts it: %s', (line, isRight) => {
  expect(tool().tryParse(line.split(' ')).ok).toBe(isRight);
  const write = () => markdown(tool([line]));
  if (isRight) expect(write()).toContain(line);
  else expect(write).toThrow('does not match the definition');
});

describe('commands with load', () => {
  const nested = (give: (build: unknown) => unknown) =>
    parserWith().command('a', {
      load: () => give((a) => a.command('b', { load: () => give((b) => b.argument('--deep')) })),
    });

  test.each(GENERATORS)('are built at once if they can be, and otherwise after loadAll', async (generate) => {
    const expected = generate(nested((build) => build));
    expect(JSON.stringify(expected)).toContain('deep');
    const later = () => nested(async (build) => ({ default: build }));
    expect(() => generate(later())).toThrow(/'p a' is loaded asynchronously.*loadAll/);
    expect(generate(await loadAll(later()))).toEqual(expected);
  });

  test('loadAll names a command that fails, and refuses what is no parser', async () => {
    await expect(loadAll(nested(() => Promise.reject(new Error('gone'))))).rejects.toThrow("'p a': gone");
    await expect(loadAll({} as any)).rejects.toThrow('loadAll: expected an ArgumentParser');
  });
});

test('a secret’s default is in no text, wherever else it stands', () => {
  const secrets = fc.stringMatching(/^[A-Z][a-z0-9]{3}[+=/ ]?[A-Za-z0-9]{5,25}Q7z$/);
  const styles = fc.constantFrom({ style: 'node' }, { formatterClass: ArgumentDefaultsHelpFormatter });
  fc.assert(
    fc.property(secrets, styles, fc.constantFrom('0', '1'), (secret, options, FORCE_COLOR) => {
      const url = `https://me:${encodeURIComponent(secret)}@host/`;
      const parser = parserWith(
        [
          ['--url', { default: url, help: 'where' }],
          ['--shown', { default: url, help: '%(default)s %(default)r %(default).24s' }],
          ['--headers', { action: 'append', default: [`Bearer ${secret}`], help: 'what' }],
          ['--set', { action: 'map', default: { key: secret }, help: 'more' }],
          ['--json', { type: 'json', default: { [secret]: [secret] }, help: 'data' }],
          ['--pick', { choices: [secret, 'other'], help: `such as ${secret}` }],
          ['--use', { action: 'store_const', const: url }],
        ],
        { ...options, description: `Try ${url}.`, examples: [{ argv: ['--url', url] }] },
      )
        .command('login', {}, (login) => login.argument('--token', { secret: true, default: secret }))
        .command('get', {}, (get) => get.argument('--from', { default: url, help: 'where' }));
      parser.setDefaults({ extra: url });
      const helps = [['-h'], ['get', '-h']].map((argv) =>
        withEnv({ COLUMNS: '30', FORCE_COLOR }, () => parser.tryParse(argv).stdout),
      );
      const texts = JSON.stringify([helps, GENERATORS.map((generate) => generate(parser))]).replace(/\\n| /g, '');
      expect(texts).toContain('me:***@host');
      expect(texts).not.toContain(`me:${secret.slice(0, 4)}`);
      expect(texts).not.toContain(secret.slice(-8));
    }),
    runs(40),
  );
});
