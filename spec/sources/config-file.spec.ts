import { existsSync, readFileSync, truncateSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { BooleanOptionalAction, FileType, SUPPRESS } from '../../src';
import { parserWith, scratch } from '../support/helpers';
import { errorOf, fileWith, valuesOf } from '../support/outcomes';

const configured = (declarations: any[][], options: object = {}) =>
  parserWith([['--config', { action: 'config', ...options }], ...declarations], { envPrefix: 'APP' });
const read = (parser: any, content: unknown, argv: string[] = [], variables = {}) =>
  valuesOf(parser, ['--config', fileWith(content), ...argv], variables);

const AS_JSON = 'but must be JSON: write it as {"key": "value"}';

function refusal(parser: any, content: unknown, argv: string[] = []): string {
  const path = fileWith(content);
  return errorOf(parser, ['--config', path, ...argv]).replaceAll(path, 'F');
}

describe('order', () => {
  test('command line, environment, file, default', () => {
    const parser = configured([...'abcd'].map((name) => [`--${name}`, { default: 'default' }]));
    const values = read(parser, { a: 'file', b: 'file', c: 'file' }, ['--a', 'argv'], { APP_A: 'env', APP_B: 'env' });
    expect(values).toStrictEqual({ a: 'argv', b: 'env', c: 'file', d: 'default' });
    expect(parser.effectiveInvocation()).toBe('p --a argv --b env --c file --d default');
    expect(parser.effectiveInvocation({ defaults: false })).toBe('p --a argv --b env --c file');
  });

  test('lists are not merged, and a flag that is off hides the file', () => {
    const parser = configured([
      ['--tag', { action: 'append' }],
      ['--force', { action: 'store_true' }],
    ]);
    expect(read(parser, { tag: ['a'], force: true }, [], { APP_TAG: 'b', APP_FORCE: '0' })).toEqual({
      tag: ['b'],
      force: false,
    });
  });

  test('of several files the later wins, and null leaves a value to the earlier', () => {
    const parser = configured([['--a'], ['--b'], ['--c', { action: 'append' }]]);
    const later = fileWith({ a: 'later', b: null, c: ['later'] });
    expect(read(parser, { a: 'first', b: 'first', c: ['first'] }, ['--config', later])).toEqual({
      a: 'later',
      b: 'first',
      c: ['later'],
    });
  });
});

describe('exclusive groups', () => {
  function exclusive() {
    const parser = configured([]);
    const group = parser.addMutuallyExclusiveGroup({ required: true });
    group.addArgument('--json', { action: 'store_true' });
    group.addArgument('--template');
    return parser;
  }

  test('the higher source wins, and any source satisfies `required`', () => {
    expect(read(exclusive(), { json: true })).toEqual({ json: true });
    expect(read(exclusive(), { json: true }, [], { APP_TEMPLATE: 't' })).toEqual({ json: false, template: 't' });
    expect(read(exclusive(), {}, ['--json'], { APP_TEMPLATE: 't' })).toEqual({ json: true });
  });

  test('a flag that is off is no rival, and satisfies nothing', () => {
    expect(read(exclusive(), { json: false, template: 't' }, [], { APP_JSON: 'no' })).toEqual({
      json: false,
      template: 't',
    });
    expect(refusal(exclusive(), { json: false })).toBe('one of the arguments --json --template is required');
  });

  test('a clash within one source names both sides', () => {
    expect(refusal(exclusive(), { json: true, template: 't' })).toBe(
      "argument --template: not allowed with argument --json (from config file 'F', key 'json' and config file 'F', key 'template')",
    );
    expect(errorOf(exclusive(), [], { APP_JSON: '1', APP_TEMPLATE: 't' })).toMatch(
      /not allowed.*APP_JSON.*APP_TEMPLATE/,
    );
  });
});

describe('which file', () => {
  const missing = join(scratch(), 'missing.json');

  test('a default file may be missing, but a named one may not', () => {
    const parser = configured([['--x']], { default: missing });
    expect(valuesOf(parser)).toEqual({ x: undefined });
    expect(errorOf(parser, ['--config', missing])).toBe(`config file '${missing}': no such file or directory`);
    expect(errorOf(parser, [], { APP_CONFIG: missing })).toMatch(/no such file.*environment variable APP_CONFIG/);
  });

  test('a typed file replaces that of the variable, which replaces the default', () => {
    const parser = configured([['--x'], ['--y']], { default: fileWith({ x: 'default', y: 'default' }) });
    const variables = { APP_CONFIG: fileWith({ x: 'env' }) };
    expect(valuesOf(parser)).toEqual({ x: 'default', y: 'default' });
    expect(valuesOf(parser, [], variables)).toEqual({ x: 'env' });
    expect(read(parser, { x: 'typed' }, [], variables)).toEqual({ x: 'typed' });
  });

  test('the path is stored only under a given dest, and is never on the line', () => {
    const path = fileWith({ x: 'v' });
    const parser = configured([['--x']], { dest: 'settings' });
    expect(valuesOf(parser, ['--config', path])).toEqual({ settings: path, x: 'v' });
    expect(parser.effectiveArgv()).toEqual(['--x', 'v']);
  });

  test('of a list of defaults each that exists is read, and the later wins', () => {
    const files = [fileWith({ x: 'first', y: 'first' }), missing, fileWith({ x: 'last' })];
    const parser = configured([['--x'], ['--y']], { default: files });
    expect(valuesOf(parser)).toEqual({ x: 'last', y: 'first' });
    expect(parser.sources()).toEqual({
      x: { kind: 'config', detail: files[2] },
      y: { kind: 'config', detail: files[0] },
    });
    expect(read(parser, { x: 'typed' })).toEqual({ x: 'typed' });
    expect(valuesOf(parser, parser.effectiveArgv())).toEqual({ x: 'typed' });
  });

  test.each([
    [{ default: ['a', 1] }, 'the default must be the path of a file, or a list of paths'],
    [{ relativePaths: true }, "relativePaths must be 'cwd' or 'file'"],
  ])("%j is the author's mistake", (options, message) => {
    expect(() => configured([], options)).toThrow(new TypeError(`argument --config: ${message}`));
  });

  test('comments and trailing commas are read as in tsconfig.json, but only in a file', () => {
    const parser = configured([['--url'], ['--tag', { nargs: '+' }], ['--data', { type: 'json' }]]);
    const text = `// top\n{ /* a\n * b */ "url" /**/ : "http://h/*x*/", // "tag": 1\r\n"tag": ["a", "b",], "data": {"a": 1,},} // end`;
    expect(read(parser, text)).toEqual({ url: 'http://h/*x*/', tag: ['a', 'b'], data: { a: 1 } });
    expect(read(parser, '// nothing yet\n')).toEqual({});
    expect(errorOf(parser, ['--data', '[1,]'])).toContain('a comma is not allowed');
    expect(errorOf(parser, [], { APP_DATA: '1 // one' })).toContain('JSON allows no comments');
  });

  test('a default file that is broken is an error, but does not block help', () => {
    const parser = configured([], { default: fileWith('{') });
    expect(errorOf(parser)).toContain('invalid JSON');
    expect(parser.tryParse(['-h']).status).toBe(0);
  });

  test('a folder, and a file past 64 MiB', () => {
    const huge = fileWith('');
    truncateSync(huge, 64 * 1024 * 1024 + 1);
    expect(errorOf(configured([]), ['--config', huge])).toBe(
      `config file '${huge}': more than the limit of 64 MiB to read`,
    );
    expect(errorOf(configured([]), ['--config', dirname(huge)])).toMatch(/: it is a directory$/);
  });

  test.each([
    ['a byte-order mark', (text: string) => `\ufeff${text}`],
    ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['CRLF', (text: string) => text.replaceAll('\n', '\r\n')],
  ])('one saved with %s reads as the clean one', (_name, save) => {
    expect(read(configured([['--x']]), save('{\n"x": "Zoë"\n}\n'))).toEqual({ x: 'Zoë' });
  });

  test('an empty file and `$schema` set nothing', () => {
    for (const content of ['', ' \n', { $schema: 'schema.json' }]) expect(read(configured([]), content)).toEqual({});
  });
});

describe('keys', () => {
  test.each(['jobs', 'max-jobs', '--max-jobs', 'workers'])('%s', (key) => {
    const parser = configured([['-j', '--max-jobs', '--workers', { dest: 'jobs', type: 'int' }]]);
    expect(read(parser, { [key]: 4 })).toEqual({ jobs: 4 });
  });

  test('a dest gives the value, and a flag says whether it is given', () => {
    const parser = configured([
      ['--no-cache', { action: 'store_false', dest: 'cache' }],
      ['--color', { action: BooleanOptionalAction }],
      ['--fast', { action: 'store_const', const: 9, dest: 'speed' }],
      ['--louder', { action: 'count', default: 1, dest: 'volume' }],
    ]);
    const expected = { cache: false, color: false, speed: 9, volume: 3 };
    expect(read(parser, expected)).toEqual(expected);
    expect(read(parser, { 'no-cache': true, 'no-color': true, fast: true, louder: 2 })).toEqual(expected);
    expect(refusal(parser, { speed: 1 })).toContain('expected a value that one of --fast stores');
    expect(refusal(parser, { volume: 0 })).toContain('a count cannot be below its default of 1');
  });

  test('a list picks the flags that add its items', () => {
    const adds = (name: string) => [`--${name}`, { action: 'append_const', const: name, dest: 'steps' }];
    const parser = configured([adds('a'), adds('b')]);
    expect(read(parser, { steps: ['b', 'a', 'b'] })).toEqual({ steps: ['b', 'a', 'b'] });
    expect(parser.effectiveInvocation()).toBe('p --b --a --b');
  });

  test('positionals go by name, and those behind them still get their defaults', () => {
    const parser = configured([['input'], ['rest', { nargs: '*' }]]);
    expect(read(parser, { input: 'a' })).toEqual({ input: 'a', rest: [] });
  });

  test("a positional's default file is left alone when the config names another", () => {
    const [kept, named] = [fileWith('precious'), join(scratch(), 'new')];
    read(configured([['out', { nargs: '?', type: new FileType('w'), default: kept }]]), { out: named }).out.destroy();
    expect([readFileSync(kept, 'utf8'), existsSync(named)]).toEqual(['precious', true]);
  });
});

describe('values', () => {
  test.each([
    [{}, '1.10', '1.10'],
    [{ type: 'int' }, '"4"', 4],
    [{ type: 'int' }, '4.0', 4],
    [{ type: 'bigint' }, '12345678901234567890', 12345678901234567890n],
    [{ type: 'path' }, '"a/b"', resolve('a/b')],
    [{ type: 'json' }, '{"a": [1, null]}', { a: [1, null] }],
    [{ type: 'json', nargs: '?' }, 'true', true],
    [{ nargs: '+' }, '"a,b"', ['a,b']],
    [{ nargs: '?', const: 'c', default: 'd' }, 'true', 'c'],
    [{ nargs: '?', const: 'c', default: 'd' }, 'false', 'd'],
    [{ default: 'd' }, 'null', 'd'],
    [{ action: 'append', default: ['d'] }, '["a"]', ['d', 'a']],
  ])('%j reads %s', (options, json, expected) => {
    expect(read(configured([['--x', options]]), `{"x": ${json}}`).x).toEqual(expected);
  });

  test.each([
    [{}, '["a"]', 'expected a string or a number, not a list'],
    [{}, '{}', 'expected a string or a number, not an object'],
    [{}, 'true', 'expected a string or a number, not a boolean'],
    [{}, '"\\u0000"', 'a value cannot hold a NUL character'],
    [{ nargs: '+' }, '[null]', 'expected a string or a number, not null'],
    [{ type: 'int' }, '4.5', "invalid int value: '4.5'"],
    [{ type: 'json' }, '9007199254740993', 'an integer beyond 2^53 would be rounded'],
    [{ action: 'store_true' }, '2', 'expected one of 1/0, true/false, yes/no or on/off'],
    [{ action: 'store_true', default: true }, 'false', 'it is on by default, and no flag turns it off'],
  ])('%j refuses %s', (options, json, message) => {
    expect(refusal(configured([['--x', options]]), `{"x": ${json}}`)).toBe(
      `argument --x: ${message} (from config file 'F', key 'x')`,
    );
  });

  test.each([
    ['{"max_job": 1}', "unknown key 'max_job', maybe you meant 'max_jobs'?"],
    ['{"help": true}', "unknown key 'help'"],
    ['{"max-jobs": 1, "max_jobs": 2}', "the keys 'max-jobs' and 'max_jobs' set the same thing"],
    ['{"max_jobs": 1,\n "max_jobs": 2}', 'invalid JSON: duplicate key "max_jobs" at line 2, column 2'],
    ['{\n  # note\n}', "invalid JSON: a comment starts with '//' at line 2, column 3"],
    ['{} /* note', 'invalid JSON: a comment is not closed at line 1, column 4'],
    ['{"max_jobs": 1,,}', 'invalid JSON: expected a key in double quotes at line 1, column 16'],
    ['{"max_jobs": [,]}', 'invalid JSON: expected a value at line 1, column 15'],
    ['```json\n{}\n```', 'invalid JSON: a Markdown fence is not allowed at line 1, column 1'],
    ["{'max_jobs': 1}", 'invalid JSON: text goes in straight double quotes at line 1, column 2'],
    ['{"max_jobs": “1”}', 'invalid JSON: text goes in straight double quotes at line 1, column 14'],
    ['{"max_jobs": -Infinity}', 'invalid JSON: NaN and Infinity are not allowed at line 1, column 14'],
    ['{"max_jobs": None}', 'invalid JSON: write true, false or null at line 1, column 14'],
    ['{\u00a0}', 'invalid JSON: a no-break space or another invisible character at line 1, column 2'],
    ['# note\nmax-jobs: 1\n', `it looks like YAML, ${AS_JSON}`],
    ['---\n- a\n', `it looks like YAML, ${AS_JSON}`],
    ['export MAX_JOBS=1\n', `it looks like a .env file, ${AS_JSON}`],
    ['max-jobs = 1\n', `it looks like TOML or INI, ${AS_JSON}`],
    ['; note\n[build]\n', `it looks like TOML or INI, ${AS_JSON}`],
    ['[]', 'expected an object of keys and values'],
    [Buffer.from('{\n"é": 1}', 'latin1'), 'line 2 is not valid UTF-8; save it as UTF-8'],
  ])('the file %s is refused', (content, message) => {
    expect(refusal(configured([['--max-jobs']]), content)).toBe(`config file 'F': ${message}`);
  });
});

describe('subcommands', () => {
  function tool() {
    const parser = configured([['--jobs', { type: 'int' }]]);
    const commands = parser.addSubparsers();
    const build = commands.addParser('build', { aliases: ['b'] });
    build.addArgument('--target', { required: true });
    build.addSubparsers().addParser('docs').addArgument('--theme');
    commands.addParser('clean').addArgument('--config', { action: 'config' });
    commands.choices.clean.addArgument('--all', { action: 'store_true' });
    return parser;
  }

  test('go under their names, at any depth, and only the running one counts', () => {
    const parser = tool();
    const content = { jobs: 2, build: { target: 'arm', docs: { theme: 'dark' } }, clean: { all: true } };
    expect(read(parser, content, ['b', 'docs'])).toEqual({ jobs: 2, target: 'arm', theme: 'dark' });
    expect(parser.effectiveInvocation()).toMatch(/^p --jobs 2 b(uild)? --target arm docs --theme dark$/);
  });

  test('a slip is reported with its whole key, also in one that is not running', () => {
    expect(refusal(tool(), { build: { docs: { them: 1 } } }, ['clean'])).toBe(
      "config file 'F': unknown key 'build.docs.them', maybe you meant 'theme'?",
    );
    expect(refusal(tool(), { build: 1 })).toContain("key 'build' is a subcommand, so its value must be an object");
  });

  test("a subcommand's own file has its keys at the top, and beats the parent's", () => {
    expect(read(tool(), { clean: { all: false } }, ['clean', '--config', fileWith({ all: true })]).all).toBe(true);
  });

  test("an option that is shared through parents names the whole program's file", () => {
    const path = fileWith({ jobs: '2', build: { target: 'arm' } });
    const common = parserWith([['--config', { action: 'config' }]], { addHelp: false });
    const parser = parserWith([['--jobs']], { parents: [common] });
    parser
      .addSubparsers()
      .addParser('build', { parents: [common] })
      .addArgument('--target');
    expect(valuesOf(parser, ['build', '--config', path])).toEqual({ jobs: '2', target: 'arm' });
    expect(valuesOf(parser, ['--config', path, 'build'])).toEqual({ jobs: '2', target: 'arm' });
  });

  test("what is typed for the parent beats a subcommand's key for the same dest", () => {
    const parser = configured([['--jobs']]);
    parser.addSubparsers().addParser('build').addArgument('--jobs', { default: SUPPRESS });
    expect(read(parser, { build: { jobs: 'file' } }, ['--jobs', 'typed', 'build'])).toEqual({ jobs: 'typed' });
  });
});

describe('load', () => {
  const loading = (load: unknown) =>
    configured(
      [
        ['--max-jobs', { type: 'int' }],
        ['--tag', { nargs: '+' }],
        ['--since', { type: 'date' }],
      ],
      { load },
    );
  const expected = { max_jobs: 4, tag: ['a', 'b'], since: new Date('2024-03-01') };

  test('YAML', () => {
    expect(read(loading(parseYaml), '# note\nmax-jobs: 4\ntag: [a, b]\nsince: 2024-03-01\n')).toEqual(expected);
    expect(read(loading(parseYaml), '# only a note\n')).toEqual({});
    expect(refusal(loading(parseYaml), 'tag: a\ntag: b\n')).toMatch(/^config file 'F': .* at line 2, column 1$/);
    expect(refusal(loading(parseYaml), 'tag: 12345678901234567890')).toContain(
      'may have been rounded; write it in quotes',
    );
  });

  test('TOML', () => {
    expect(read(loading(parseToml), 'max-jobs = 4\ntag = ["a", "b"]\nsince = 2024-03-01\n')).toEqual(expected);
    expect(refusal(loading(parseToml), 'max-jobs = 4\ntag = \n')).toMatch(/^config file 'F': .* at line 2, column 7$/);
  });

  test('gets the decoded text and the path', () => {
    const [load, path] = [jest.fn(), fileWith('\ufeffa\r\n')];
    valuesOf(loading(load), ['--config', path]);
    expect(load.mock.calls).toEqual([['a\n', path]]);
  });

  test("an asynchronous one is the author's mistake", () => {
    expect(() =>
      read(
        loading(async () => ({})),
        'a',
      ),
    ).toThrow(new TypeError('argument --config: load must not be asynchronous'));
  });
});
