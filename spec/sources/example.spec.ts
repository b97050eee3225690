import { join } from 'node:path';
import { ROOT } from '../support/helpers';
import { run } from '../support/outcomes';

const program = [process.execPath, join(ROOT, 'docs/examples/configured.mjs')];
const config = ['--config', join(ROOT, 'docs/examples/configured.json')];
const lastLine = (text: string) => text.trimEnd().split('\n').at(-1)!;

test('names the source of each value, and prints a line that needs only the secret', () => {
  const secret = { TRAIN_API_KEY: 'hunter 2' };
  const { stdout } = run([...program, ...config, '--rate', '0.5'], { TRAIN_EPOCHS: '50', ...secret });
  expect(stdout).toMatch(/^data .* config .*\nepochs .* env .*\nrate .* argv .*\nseed .* default\napi_key +\*\*\* /m);
  expect(stdout).not.toContain('hunter');
  const line = lastLine(stdout);
  expect(line).toBe('train --data /data/set.csv --epochs 50 --rate 0.5 --seed 1 --api-key "${TRAIN_API_KEY:?}"');

  const again = run(['sh', '-c', line.replace('train', '"$@"'), 'sh', ...program], secret);
  expect(lastLine(again.stdout)).toBe(line.replace('"${TRAIN_API_KEY:?}"', "'***'"));
});

test('a dry run prints only the line', () => {
  expect(run([...program, '--print-command', ...config])).toEqual({
    status: 0,
    stdout: 'train \\\n    --data /data/set.csv \\\n    --epochs 20 \\\n    --rate 0.1 \\\n    --seed 1\n',
    stderr: '',
  });
});
