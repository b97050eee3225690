import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, testWith } from '../support/helpers';

function deploy(args: string[], variables = {}): string {
  const env = { PATH: process.env.PATH, ...variables };
  return execFileSync(process.execPath, [join(ROOT, 'docs/examples/deploy.mjs'), ...args], { env, encoding: 'utf8' });
}

test('prints the line that repeats a run, without the secret', () => {
  expect(deploy(['rel', 'ls'], { DEPLOY_ENVIRONMENT: 'staging', DEPLOY_TOKEN: 'hunter2' })).toMatch(
    /^deploy --environment staging --token "\$DEPLOY_TOKEN" --timeout 30 rel\w* l\w+ --format table\n$/,
  );
});

testWith('fish')('prints a completion script that works', () => {
  const commands = `${deploy(['completion', 'fish'])}\ncomplete -C 'deploy -e dev rel new --strategy=b'`;
  expect(execFileSync('fish', ['--no-config', '-c', commands], { encoding: 'utf8' })).toBe('--strategy=blue-green\n');
});

testWith('mandoc')('prints its manual', () => {
  const input = deploy(['manual'], { SOURCE_DATE_EPOCH: '1700000000' });
  expect(input).toMatch(/^\.TH "DEPLOY" "1" 2023-11-14 "deploy 2\.4\.0"$/m);
  expect(execFileSync('mandoc', ['-T', 'lint'], { input, encoding: 'utf8' })).toBe('');
  expect(deploy(['manual', '--format', 'markdown'])).toContain('\n## deploy release rollback\n');
});
