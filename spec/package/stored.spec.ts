// What users have saved with earlier releases. These texts never change, and every release has to read them the same.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { BooleanOptionalAction, SUPPRESS } from '../../src';
import { describe as describeParser } from '../../src/generate';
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

test('a description in format 1 has all these keys, with these meanings', () => {
  const examples = [{ argv: ['-v'], help: 'loudly' }];
  const parser = parserWith(
    [
      ['--version', { action: 'version', version: '%(prog)s 1.0', help: 'which one' }],
      ['-v', { action: 'count', default: 0, global: true }],
      ['--color', { action: BooleanOptionalAction, deprecated: true, help: SUPPRESS }],
    ],
    { addHelp: false, description: 'Builds.', epilog: 'Bye.', fromfilePrefixChars: '@', examples },
  );
  const access = parser.addArgumentGroup({ title: 'access', description: 'Pick one.' });
  const either = access.addMutuallyExclusiveGroup({ required: true });
  either.addArgument('--token', { secret: true, env: 'TOKEN' });
  either.addArgument('--url', { secret: 'password', complete: () => [], requires: ['v'], conflicts: ['color'] });
  const commands = parser.addSubparsers({ dest: 'command', defaultCommand: 'build' });
  commands
    .addParser('build', { aliases: ['b'], help: 'compile', addHelp: false, intermixed: true, allowAbbrev: false })
    .argument('-j', { type: 'int', nargs: '?', const: 2, default: 1, choices: [1, 2], metavar: 'N' })
    .argument('-D', { action: 'map', default: { a: '1' }, allowHyphenValues: true })
    .argument('files', { nargs: '+', type: 'path', complete: { extensions: ['.c'] } })
    .setDefaults({ mode: 'fast' });
  commands.addParser('old', { deprecated: true, help: SUPPRESS, addHelp: false });

  expect(describeParser(parser)).toMatchObject(
    JSON.parse(`{
      "format": 1, "prog": "p", "usage": "p [--version] [-v] (--token TOKEN | --url URL) {build,b} ...",
      "description": "Builds.", "epilog": "Bye.", "examples": [{ "argv": ["-v"], "help": "loudly" }],
      "prefixChars": "-", "fromfilePrefixChars": "@", "allowAbbrev": true,
      "arguments": [
        { "flags": ["--version"], "dest": "version", "action": "version", "nargs": 0, "help": "which one", "version": "p 1.0" },
        { "flags": ["-v"], "dest": "v", "action": "count", "nargs": 0, "default": 0, "global": true },
        { "flags": ["--color", "--no-color"], "dest": "color", "action": "boolean_optional", "deprecated": true, "hidden": true },
        { "flags": ["--token"], "action": "store", "type": "str", "env": "TOKEN", "secret": true, "group": 0, "exclusiveGroup": 0 },
        { "flags": ["--url"], "secret": "password", "complete": "function", "requires": ["v"], "conflicts": ["color"] },
        { "flags": [], "dest": "command", "action": "parsers", "nargs": "A..." }
      ],
      "groups": [{ "title": "access", "description": "Pick one." }], "exclusiveGroups": [{ "required": true }],
      "commands": [
        { "name": "build", "aliases": ["b"], "help": "compile", "default": true, "parser": {
          "prog": "p build", "allowAbbrev": false, "intermixed": true, "defaults": { "mode": "fast" },
          "arguments": [
            { "flags": ["-j"], "nargs": "?", "type": "int", "choices": [1, 2], "default": 1, "const": 2, "metavar": "N" },
            { "flags": ["-D"], "action": "map", "default": { "a": "1" }, "allowHyphenValues": true },
            { "flags": [], "dest": "files", "nargs": "+", "type": "path", "complete": { "extensions": ["c"] }, "required": true }
          ]
        } },
        { "name": "old", "deprecated": true, "hidden": true, "parser": { "prog": "p old", "arguments": [] } }
      ]
    }`),
  );
});

const RUN = `{
  "format": 1, "program": "p", "version": "1.0", "cwd": "/srv/app", "launcher": ["/usr/bin/node", "/srv/app/p.js"],
  "argv": [
    "--max-jobs", "4", "--rate", "-0", "--since", "2024-03-01T10:00:00.000Z", "--data", "{\\"a\\":[1]}", "--no-color", "-vv",
    "--tag", "a b", "--tag=-x", "--long", "300", "build", "--size", "1", "2", "--", "-file"
  ],
  "commands": ["build"],
  "flags": {
    "--max-jobs": { "dest": "max_jobs" }, "--rate": { "dest": "rate" }, "--since": { "dest": "since" },
    "--data": { "dest": "data" }, "--no-color": { "dest": "color", "nargs": 0 }, "-v": { "dest": "verbose", "nargs": 0 },
    "--tag": { "dest": "tag" }, "--long": { "dest": "long" }, "build --size": { "dest": "size", "nargs": 2 }
  },
  "values": {
    "max_jobs": 4, "data": { "a": [1] }, "color": false, "verbose": 2, "tag": ["a b", "-x"], "note": null,
    "command": "build", "size": [1, 2], "file": "-file"
  },
  "summaries": {
    "rate": "(-0)", "since": "2024-03-01T10:00:00.000Z",
    "long": "\\"xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx... (sha256 d24923841d98dcd5a081ba3b99596483)",
    "kinds": "[1n, Set [1], Map [\\"a\\", NaN], object \\"/x/g\\", object \\"https://example.org/\\", 1 bytes (sha256 4bf5122f344554c53bde2ebb8cd2b7e3), {\\"f\\": [function max]}]"
  },
  "secrets": { "token": "TOKEN" }, "unchecked": []
}`;

test('a run file of format 1 gives the same values, and no difference is found', () => {
  const parser = tool();
  const kinds = [
    1n,
    new Set([1]),
    new Map([['a', NaN]]),
    /x/g,
    new URL('https://example.org'),
    Buffer.of(1),
    { f: Math.max },
  ];
  parser.addArgument('--replay', { action: 'replay' });
  parser.addArgument('--token', { secret: true, env: 'TOKEN' });
  parser.addArgument('--long', { type: (word) => 'x'.repeat(Number(word)) });
  parser.addArgument('--kinds', { default: kinds });
  parser.printMessage = jest.fn();
  const values = valuesOf(parser, ['--replay', join(scratch({ 'run.json': RUN }), 'run.json')], { TOKEN: 't' });
  expect(values).toEqual({ ...VALUES, token: 't', long: 'x'.repeat(300), kinds });
  expect(parser.printMessage.mock.calls).toEqual([
    [expect.stringContaining('another working directory'), process.stderr],
  ]);
});

const RUN_WITH_FILES = `{
  "format": 2, "program": "p", "cwd": "/srv/app", "launcher": [],
  "argv": ["--in", "/srv/link/a.txt", "/srv/app/data", "/srv/app/none", "--prompt", "/srv/app/a.txt", "--day", "2024-03-01"],
  "commands": [],
  "flags": { "--in": { "dest": "in", "nargs": "+" }, "--prompt": { "dest": "prompt" }, "--day": { "dest": "day" } },
  "values": { "in": ["/srv/link/a.txt", "/srv/app/data", "/srv/app/none"], "day": "2024-03-01T00:00:00.000" },
  "summaries": { "prompt": "(sha256 ac8d8342bbb2362d13f0a559a3621bb4)", "day": "2024-02-29T11:15:00.000Z" },
  "secrets": {}, "unchecked": [],
  "(files)": {
    "root": "/srv/app", "rootLinks": ["/srv/link"], "skipped": ["/srv/app/data/result"],
    "inputs": {
      "/srv/link/a.txt": "sha256 ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb",
      "/srv/app/data": "folder sha256 762daa405d8bea534117c09c095fa72a11ff1410ff8fd55cd6b2a933fa27eb32",
      "/srv/app/none": "missing"
    }
  }
}`;

test('a run file of format 2 gives the same values in another copy, and no difference is found', () => {
  const root = scratch({
    'a.txt': 'a',
    'data/b': 'b',
    'data/deep/c': 'c',
    'data/result': 'r',
    'run.json': RUN_WITH_FILES,
  });
  symlinkSync('deep', join(root, 'data/link'));
  const parser = parserWith([
    ['--replay', { action: 'replay', root }],
    ['--in', { role: 'input', nargs: '+' }],
    ['--prompt', { type: (path) => readFileSync(path, 'utf8') }],
    ['--day', { type: (word) => new Date(`${word}T00:00`) }],
  ]);
  parser.printMessage = jest.fn();
  expect(valuesOf(parser, ['--replay', join(root, 'run.json')])).toEqual({
    in: ['a.txt', 'data', 'none'].map((name) => join(root, name)),
    prompt: 'a',
    day: new Date(2024, 2, 1),
  });
  const printed = parser.printMessage.mock.calls.map(([text]) => text);
  expect(printed.filter((text) => !text.includes('working directory'))).toEqual([
    `p: warning: in: the saved run has no digest of '${root}/none' to compare\n`,
  ]);
});
