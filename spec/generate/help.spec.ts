// What the help shows of the things that the generated pages show too.
import { RawTextHelpFormatter } from '../../src';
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
