import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, scratch, testWith } from '../support/helpers';
import { lazyTerminal, SHELLS, testIn } from './terminal';

const DEPLOY = join(ROOT, 'docs/examples/deploy.mjs');

function deploy(args: string[], variables = {}): string {
  const env = { PATH: process.env.PATH, ...variables };
  return execFileSync(process.execPath, [DEPLOY, ...args], { env, encoding: 'utf8' });
}

test('prints the line that repeats a run, without the secret', () => {
  expect(deploy(['rel', 'ls'], { DEPLOY_ENVIRONMENT: 'staging', DEPLOY_TOKEN: 'hunter2' })).toMatch(
    /^deploy --environment staging --token "\$\{DEPLOY_TOKEN:\?\}" --timeout 30 rel\w* l\w+ --format table\n$/,
  );
});

describe.each(SHELLS)('in %s', (shell) => {
  const terminal = lazyTerminal(shell, scratch(), () => ({
    // The terminal's command has another name.
    script: deploy(['completion', shell]).replaceAll('deploy', 'tool'),
    'program.mjs': `import ${JSON.stringify(DEPLOY)};`,
  }));

  testIn(shell)('completes a service that only the program knows', () => {
    expect(terminal().run('tool -e staging exec sa\t').at(-1)).toBe('sandbox-staging');
    expect(terminal().offers('tool --env production exec ')).toEqual(['api', 'billing', 'web']);
    expect(terminal().run('tool rel new --strategy=b\t').at(-1)).toBe('--strategy=blue-green');
  });
});

test('shows its examples in help, the man page and Markdown', () => {
  const lines = ["deploy exec api sh -c 'echo $PORT'", "deploy release create api.yaml --set MOTD 'Back at 5'"];
  for (const page of [
    deploy(['-h']) + deploy(['release', 'create', '-h']),
    deploy(['manual']).replaceAll('\\(aq', "'").replaceAll('\\-', '-'),
    deploy(['manual', '--format', 'markdown']),
  ]) {
    for (const line of lines) expect(page).toContain(`${line}\n`);
  }
});

testWith('mandoc')('prints its manual', () => {
  const input = deploy(['manual'], { SOURCE_DATE_EPOCH: '1700000000' });
  expect(input).toMatch(/^\.TH "DEPLOY" "1" 2023-11-14 "deploy 2\.4\.0"$/m);
  expect(execFileSync('mandoc', ['-T', 'lint'], { input, encoding: 'utf8' })).toBe('');
  expect(deploy(['manual', '--format', 'markdown'])).toContain('\n## deploy release rollback\n');
});
