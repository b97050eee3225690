// Deno lets a program read only what it was allowed to.
import { dirname, join } from 'node:path';
import { ROOT } from '../support/helpers';
import { fileWith, run } from '../support/outcomes';
import { testWith, tool } from './tools';

const PROGRAM = `
  import { createRequire } from 'node:module';
  const { ArgumentParser } = createRequire(import.meta.url)(${JSON.stringify(join(ROOT, 'dist/index.js'))});
  const parser = new ArgumentParser({ prog: 'p' }).argument('--jobs', { type: 'int', complete: () => [] });
  if (Deno.args.includes('--key')) parser.argument('--key', { action: 'store_true' }).argument('--n', { env: 'N' });
  parser.parseArgs();
  console.log(parser.effectiveInvocation({ lenient: true }));`;

function inDeno(permissions: string[], argv: string[], variables = {}) {
  const program = fileWith(PROGRAM, 'program.mjs');
  const command = [tool('deno'), 'run', '--allow-read', ...permissions, program, ...argv];
  return run(command, { DENO_NO_UPDATE_CHECK: '1', ...variables }, { cwd: dirname(program) });
}

testWith('deno')('help, errors and lines need no permission to read variables', () => {
  expect(inDeno([], ['-h'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^usage: p /), stderr: '' });
  expect(inDeno([], ['--jobs', 'x'])).toMatchObject({ status: 2, stderr: expect.stringContaining('invalid int') });
  expect(inDeno([], ['--jobs', '2'])).toEqual({ status: 0, stdout: 'p --jobs 2\n', stderr: '' });
});

testWith('deno')("an argument's own variable is read where that is allowed, and never passed over in silence", () => {
  expect(inDeno(['--allow-env=N'], ['--key'], { N: '3' }).stdout).toBe('p --key --n 3\n');
  expect(inDeno([], ['--key'], { N: '3' })).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('--allow-env'),
  });
});
