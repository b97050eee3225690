// The experiment example, run by real processes in two copies of its project.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratch } from '../support/helpers';
import { run } from '../support/outcomes';

function checkout() {
  const source = readFileSync(join(ROOT, 'docs/examples/experiment.mjs'));
  const folder = scratch({ 'experiment.mjs': source, 'data/points.txt': '1 2 3 50\n' });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/effective-argparse'));
  return {
    at: (name) => join(folder, name),
    start: (line) => run([process.execPath, 'experiment.mjs', ...line.split(' ')], {}, { cwd: folder }),
  };
}

test('is saved in one copy and replayed in another, refuses changed data, and leaves the first result alone', () => {
  const [mine, theirs] = [checkout(), checkout()];
  const first = mine.start('data/points.txt --out result.txt --save run.json');
  expect(first).toEqual({ status: 0, stdout: expect.stringMatching(/^seed \d+, 100 rounds: mean /), stderr: '' });
  writeFileSync(mine.at('result.txt'), 'the first result');
  expect(mine.start('--replay run.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("result.txt' exists"),
  });

  cpSync(mine.at('run.json'), theirs.at('run.json'));
  writeFileSync(mine.at('data/points.txt'), '7');
  expect(theirs.start('--replay run.json')).toEqual(first);
  expect(readFileSync(theirs.at('result.txt'), 'utf8')).toBe(first.stdout);

  writeFileSync(theirs.at('data/points.txt'), '1 2 3 51\n');
  expect(theirs.start('--replay run.json --out again.txt')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`would differ:\n  data: '${theirs.at('data/points.txt')}' has changed\n`),
  });
  expect(readFileSync(mine.at('result.txt'), 'utf8')).toBe('the first result');
});
