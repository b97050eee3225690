import { join } from 'node:path';
import { ROOT, scratch } from '../support/helpers';
import { run } from '../support/outcomes';

const folder = scratch();
const start = (name: string, ...argv: string[]) =>
  run([process.execPath, join(ROOT, 'docs/examples', `${name}.mjs`), ...argv], {}, { cwd: folder });

test.each([
  ['basic', ['the world', '--gr', 'Hi'], ['Hi, the world!', "basic.mjs --greeting Hi 'the world'"]],
  ['defaults', ['--foo', 'bar'], ['defaults.mjs --foo bar --bar spam --baz 42']],
  ['relative-path', ['--src', 'a/../b.txt'], [`relative-path.mjs --src ${join(folder, 'b.txt')}`]],
  [
    'pretty',
    ['a.md', '-vv'],
    ['pretty.mjs \\', "    --title 'Weekly report' \\", '    --pages 1 10 \\', '    -vv \\', '    a.md'],
  ],
  [
    'subcommands',
    ['build', 'docs'],
    [
      'subcommands.mjs \\',
      '    --jobs 4 \\',
      '    build \\',
      '        --target arm \\',
      '        docs \\',
      '            --format html',
    ],
  ],
])('%s', (name, argv, lines) => {
  expect(start(name, ...argv)).toEqual({ status: 0, stdout: `${lines.join('\n')}\n`, stderr: '' });
});

test('post-processing prints the moment that was meant, and that line repeats itself', () => {
  const earliest = Date.now() - 5 * 60_000;
  const { stdout } = start('post-processing', '--before', '5 minutes ago');
  const [, flag, time] = stdout.trim().split(' ');
  expect(Date.parse(time)).toBeGreaterThanOrEqual(earliest);
  expect(Date.parse(time)).toBeLessThanOrEqual(Date.now() - 5 * 60_000);
  expect(start('post-processing', flag, time).stdout).toBe(stdout);
});

test('a mistake gives the usage, the message and status 2', () => {
  expect(start('defaults', '--baz', 'x')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(
      /^usage: defaults.mjs .*\ndefaults.mjs: error: argument --baz: invalid int value: 'x'\n$/,
    ),
  });
});
