// What users have saved with version 1.0.0. These texts never change, and every release has to read them the same.
import { join } from 'node:path';
import { BooleanOptionalAction } from '../../src';
import { parserWith, scratch } from '../support/helpers';
import { valuesOf } from '../support/outcomes';

const ARGV = [
  ...['--max-jobs', '4', '--rate', '-0', '--since', '2024-03-01T10:00:00.000Z', '--data', '{"a":[1]}', '--no-color'],
  ...['-vv', '--tag', 'a b', '--tag=-x', 'build', '--size', '1', '2', '--', '-file'],
];
const ARGUMENT_FILE = `\ufeff${ARGV.join('\r\n')}\r\n\r\n`;
const CONFIG = `{
  "$schema": "./schema.json", "max-jobs": 4, "rate": -0, "since": "2024-03-01T10:00Z", "data": { "a": [1] },
  "color": false, "verbose": 2, "tag": ["a b", "-x"], "note": null, "build": { "--size": [1, 2], "file": "-file" }
}`;
const VALUES = {
  ...{ max_jobs: 4, rate: -0, since: new Date('2024-03-01T10:00Z'), data: { a: [1] }, color: false, verbose: 2 },
  ...{ tag: ['a b', '-x'], note: undefined, command: 'build', size: [1, 2], file: '-file' },
};

function tool() {
  const parser = parserWith(
    [
      ['--config', { action: 'config' }],
      ['--max-jobs', { type: 'int' }],
      ['--rate', { type: 'float' }],
      ['--since', { type: 'date' }],
      ['--data', { type: 'json' }],
      ['--color', { action: BooleanOptionalAction }],
      ['-v', '--verbose', { action: 'count' }],
      ['--tag', { action: 'append' }],
      ['--note'],
    ],
    { fromfilePrefixChars: '@' },
  );
  const build = parser.addSubparsers({ dest: 'command' }).addParser('build');
  build.addArgument('--size', { type: 'int', nargs: 2 });
  build.addArgument('file');
  return parser;
}

const folder = scratch({ 'args.txt': ARGUMENT_FILE, 'tool.json': CONFIG });

test.each([
  ['a command line', ARGV],
  ['an @file', [`@${join(folder, 'args.txt')}`]],
  ['a config file', ['--config', join(folder, 'tool.json'), 'build']],
])('%s gives the same values', (_, argv) => {
  expect(valuesOf(tool(), argv)).toEqual(VALUES);
});
