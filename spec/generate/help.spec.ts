// What the help shows of the things that the generated pages show too.
import { RawTextHelpFormatter, SUPPRESS } from '../../src';
import { manPage, markdown } from '../../src/generate';
import { parserWith, withEnv } from '../support/helpers';
import { sampleParser } from './fixtures';

function helpAt(columns: number, options = {}): string {
  const parser = parserWith([['-e', { env: 'DEPLOY_ENVIRONMENT', help: 'where to act\n' }]], options);
  return withEnv({ COLUMNS: `${columns}` }, () => parser.formatHelp());
}

test("a variable's note stays in one piece where it fits", () => {
  expect(helpAt(80)).toMatch(/ act \[env: DEPLOY_ENVIRONMENT\]\n$/);
  expect(helpAt(80, { formatterClass: RawTextHelpFormatter })).toMatch(/ act \[env: DEPLOY_ENVIRONMENT\]\n$/);
  expect(helpAt(45)).toMatch(/ act\n +\[env: DEPLOY_ENVIRONMENT\]\n$/);
});

test("a variable's name is never cut", () => {
  for (let columns = 10; columns <= 60; columns++) expect(helpAt(columns)).toMatch(/\[env:\s+DEPLOY_ENVIRONMENT\]/);
});

test('a hidden subcommand is not among the names', () => {
  const help = sampleParser().formatHelp();
  expect(help).toContain('{build,make,remote,run} ...');
  expect(help).not.toContain('debug');
});

describe('commands and relations', () => {
  const parser = parserWith([
    ['--replay', { action: 'replay' }],
    ['--level', { global: true, env: 'P_LEVEL', conflicts: ['database'] }],
    ['--database', { secret: 'password', default: 'pg://me:hunter2@db/x' }],
    ['--url', { secret: 'password', default: 'pg://me:hunter2@db/y', help: 'is %(default)s' }],
    ['--covert', { help: SUPPRESS }],
  ]);
  const serve = parser.addSubparsers({ defaultCommand: 'serve' }).addParser('serve', { help: 'listen' });
  serve.addArgument('--set', { action: 'map', default: { a: '1' }, requires: ['key', 'level'], conflicts: ['covert'] });
  for (const flag of ['--key', '--key-file']) serve.addArgument(flag, { dest: 'key' });
  const squeezed = (text: string) => text.replace(/\\f[BIR]|[\\`]/g, '').replace(/\s+/g, ' ');

  test('in help', () => {
    const help = squeezed(parser.formatHelp() + serve.formatHelp());
    for (const text of [
      '{serve} (default: serve)',
      '--replay FILE repeat the run',
      '--url URL is pg://me:***@db/y',
      '--set KEY=VALUE [requires: --key or --key-file, --level] --key',
      'global options: --level LEVEL [not with: --database] [env: P_LEVEL]',
    ]) {
      expect(help).toContain(text);
    }
  });

  test.each([manPage, markdown])('in %p', (generate) => {
    const page = squeezed(generate(parser));
    for (const text of [
      'Runs if no command is named.',
      'Also accepted after a subcommand. Not allowed with: --database. Environment: P_LEVEL.',
      'Default: pg://me:***@db/x.',
      'Requires one of: --key, --key-file. Requires: --level. Default: a=1.',
    ]) {
      expect(page).toContain(text);
    }
    expect(page).toMatch(/Global options.{0,15} --level:? as described above/);
    expect(page).not.toMatch(/hunter2|covert/);
  });
});
