// Help and errors in Node's style, and groups of commands in either.
import fc from 'fast-check';
import {
  ArgumentDefaultsHelpFormatter,
  BooleanOptionalAction,
  HelpFormatter,
  RawDescriptionHelpFormatter,
  SUPPRESS,
} from '../../src';
import { widthOf } from '../../src/support/text/width';
import { parserWith, runs, withEnv } from '../support/helpers';

const nodeParser = (declarations: any[][] = [], options = {}) =>
  parserWith(declarations, { style: 'node', ...options });
const helpAt = (columns: number, parser: any): string => withEnv({ COLUMNS: `${columns}` }, () => parser.formatHelp());
const entryOf = (...declaration: any[]) =>
  helpAt(200, nodeParser([declaration], { addHelp: false }))
    .split('\n')
    .at(-2)!
    .trim()
    .replace(/ +/g, ' ');

function site(options = {}, load: unknown = () => Promise.reject(new Error('loaded'))): any {
  return nodeParser([], { prog: 'site', description: 'Build a site.\n\nOr serve it.', ...options })
    .argument('-c', '--config', { metavar: 'FILE', global: true, help: 'the settings' })
    .subcommands({ defaultCommand: 'serve' })
    .command('serve', { aliases: ['s'], help: 'serve the pages' }, (serve) =>
      serve
        .argument('root', { nargs: '?', default: '.', help: 'their folder' })
        .argument('--port', { type: 'int', default: 80, env: ['PORT', 'HTTP_PORT'], help: 'where to listen' })
        .argument('--strict', { action: 'store_true', requires: ['port'] }),
    )
    .command('build', { help: 'write 100%% of %(prog)s' }, (build) =>
      build
        .argument('args', { nargs: '--', help: 'for the bundler' })
        .argument('pages', { nargs: '+' })
        .argument('--target', { required: true, help: 'what to build for' })
        .argument('--ext', { delimiter: ',', default: ['js', 'ts'], help: 'what to read' })
        .argument('--a-very-long-name-indeed', { help: 'goes under' }),
    )
    .command('deploy', { description: 'Upload 100% of it.\n\nSlowly.', group: 'hosting', load })
    .command('purge', { deprecated: true, group: 'hosting' })
    .command('debug', { help: SUPPRESS, group: 'hidden' });
}

test('the top lists commands, options and those of the default command, and loads nothing', () => {
  const load = jest.fn();
  expect(helpAt(80, site({}, load))).toBe(`usage: site [options] [command]

Build a site.

Or serve it.

commands:
  serve, s  serve the pages (default)
  build     write 100% of site

hosting:
  deploy    Upload 100% of it.
  purge     (deprecated)

options:
  -h, --help         show this help message and exit
  -c, --config FILE  the settings

arguments of the default command (serve):
  root  their folder (default: .)

options of the default command (serve):
      --port PORT  where to listen (default: 80) [env: PORT, HTTP_PORT]
      --strict     [requires: --port]

Run 'site <command> --help' for more on a command.
`);
  expect(site({}, load).tryParse(['--help']).status).toBe(0);
  expect(load).not.toHaveBeenCalled();
});

test('a command has its help for a description, and what it requires in its usage', () => {
  expect(withEnv({ COLUMNS: '80' }, () => site().tryParse(['build', '-h']).stdout))
    .toBe(`usage: site build [options] --target TARGET <pages> ... [-- args ...]

write 100% of site

arguments:
  -- args  for the bundler
  pages

options:
  -h, --help           show this help message and exit
      --target TARGET  what to build for (required)
      --ext EXT[,...]  what to read (default: js,ts)
      --a-very-long-name-indeed A_VERY_LONG_NAME_INDEED
                       goes under

global options:
  -c, --config FILE  the settings
`);
});

test('in a narrow terminal, help goes under its flag', () => {
  expect(helpAt(40, site())).toContain('  -c, --config FILE\n      the settings\n');
  expect(helpAt(40, site())).toContain('  build     write 100% of site\n');
});

test('at any width, no line is too wide and no word is lost', () => {
  const words = (text: string) => text.split(/\s+/).sort();
  fc.assert(
    fc.property(fc.integer({ min: 44, max: 160 }), (columns) => {
      const help = helpAt(columns, site());
      expect(help.split('\n').filter((line) => widthOf(line) > columns - 2 || / $/.test(line))).toEqual([]);
      expect(words(help)).toEqual(words(helpAt(500, site())));
    }),
    runs(100),
  );
});

test.each([
  [{ type: 'int', default: 0 }, '--x X (default: 0)'],
  [{ default: 'a b' }, "--x X (default: 'a b')"],
  [{ default: '\x1b[2J' }, "--x X (default: '\\x1b[2J')"],
  [{ action: 'append', default: ['a', 'b,c'] }, "--x X (default: a, 'b,c')"],
  [{ action: 'map', default: { k: 'v' } }, '--x KEY=VALUE (default: k=v)'],
  [{ default: 2000, format: (ms) => `${ms / 1000}s` }, '--x X (default: 2s)'],
  [{ action: 'count', default: 2 }, '--x (default: 2)'],
  [{ action: BooleanOptionalAction, default: true }, '--x, --no-x (default: true)'],
  [{ action: 'store_true', default: true }, '--x[=false] (default: true)'],
  [{ choices: ['a', 'b'], default: 'a' }, '--x {a,b} (default: a)'],
  [{ choices: ['a', 'b'], metavar: 'KIND' }, '--x KIND (choices: a, b)'],
  [{ choices: ['development', 'production'] }, '--x X (choices: development, production)'],
  [{ default: 1, help: 'is %(default)s' }, '--x X is 1'],
  [{ default: 1, help: 'many (default: one)' }, '--x X many (default: one)'],
  [{ secret: 'password', default: 'pg://me:hunter2@db' }, '--x X (default: pg://me:***@db)'],
  [{ secret: true, default: 'hunter2', choices: ['hunter2'] }, '--x X'],
  [{ default: {}, format: (value) => value.missing.deeper }, '--x X'],
  ...[undefined, null, '', false, SUPPRESS, () => 1].map((value) => [{ default: value }, '--x X']),
  ...['append', 'extend'].map((action) => [{ action }, '--x X']),
  ...['store_true', 'store_false', 'count'].map((action) => [{ action }, '--x']),
  [{ action: 'map', default: {} }, '--x KEY=VALUE'],
  [{ action: BooleanOptionalAction, default: false }, '--x, --no-x'],
] as [object, string][])('%j has the entry %j', (options, entry) => {
  expect(entryOf('--x', options)).toBe(entry);
});

test('the usage has a required choice of options, and no [options] without any', () => {
  const parser = nodeParser([['rest', { action: 'leftovers' }], ['file']], { addHelp: false });
  expect(parser.formatUsage()).toBe('usage: p <file> [rest ...]\n');
  parser.addMutuallyExclusiveGroup({ required: true }).argument('-a').argument('-b');
  parser.addSubparsers({ required: true });
  expect(parser.formatUsage()).toBe('usage: p (-a A | -b B) <file> <command> [rest ...]\n');
});

test('the title and texts of the subcommands head their rows', () => {
  const parser = nodeParser([], { addHelp: false })
    .subcommands({ title: 'tasks', description: 'Pick one.', help: 'or none' })
    .command('a', { group: 'more' })
    .command('b');
  expect(parser.formatHelp()).toContain('\n\ntasks:\n  Pick one.\n\n  or none\n\n  b\n\nmore:\n  a\n');
});

test('the help of a command that is not loaded loads it', () => {
  const parser = nodeParser().addSubparsers();
  const command = parser.addParser('a', { load: () => (a) => a.argument('--late') });
  expect(command.formatHelp()).toContain('--late');
});

describe('a formatter', () => {
  test('of one’s own lays out the entries, in subcommands too', () => {
    class Formatter extends HelpFormatter {
      getDefaultMetavarForOptional = (action) => `<${action.dest}>`;
      formatAction = (action) => super.formatAction(action).replace('  ', '* ');
    }
    expect(helpAt(80, site({ formatterClass: Formatter }))).toContain('\n* build     write');
    expect(site({ formatterClass: Formatter }).tryParse(['serve', '-h']).stdout).toContain('--port <port>');
  });

  test('keeps its maxHelpPosition', () => {
    const formatterClass = (options) => new HelpFormatter({ ...options, maxHelpPosition: 70, width: 120 });
    expect(site({ formatterClass }).tryParse(['build', '-h']).stdout).toMatch(/NAME_INDEED {2}goes under/);
  });

  test('that shows defaults shows each once, and a raw one keeps its lines', () => {
    const help = helpAt(80, site({ formatterClass: ArgumentDefaultsHelpFormatter }));
    expect(help.match(/default: 80/g)).toHaveLength(1);
    const description = 'a\n  b\n\n  c';
    expect(helpAt(80, site({ formatterClass: RawDescriptionHelpFormatter, description }))).toContain(description);
  });
});

describe('an error', () => {
  test('has the message, its hint and the way to the help of the command', () => {
    expect(site().tryParse(['build', 'a', '--target', 'b', '--exr'])).toMatchObject({
      status: 2,
      stderr: `site build: error: unrecognized arguments: --exr
hint: maybe you meant '--ext'?
Run 'site build --help' for usage.
`,
    });
  });

  test.each([
    ['--no-cache build', "hint: maybe you meant '--cache=false'?"],
    ['--isolate build', "hint: maybe you meant '--no-isolate=false'?"],
    ['--no-cash build', '--no-cash\nRun'],
    ['--isolate=false build', '--isolate=false\nRun'],
    ['--fast biuld', "maybe you meant 'build'?"],
    ['--out x build', "unrecognized arguments: --out x\nhint: '--out' goes after the subcommand 'build'"],
    ['biuld', "p: error: argument command: invalid choice: 'biuld', maybe you meant 'build'?"],
  ])('for %s names the cause', (line, text) => {
    const parser = parserWith([], { style: 'node' })
      .argument('--cache', { action: 'store_true', default: true })
      .argument('--no-isolate', { action: 'store_false', dest: 'isolate' })
      .command('build', {}, (build) => build.argument('--out'));
    expect(parser.tryParse(line.split(' ')).stderr).toContain(text);
  });

  test.each([
    ['a choice', (serve) => serve.argument('mode', { choices: ['dev'] })],
    ['a number', (serve) => serve.argument('count', { type: 'int' })],
    ['a default command of its own', (serve) => serve.subcommands({ defaultCommand: 'http' }).command('http')],
  ])('names a misspelt flag whose value the default command has taken for %s', (_, add) => {
    const parser = parserWith([], { style: 'node' })
      .subcommands({ defaultCommand: 'serve' })
      .command('serve', {}, (serve) => add(serve.argument('--port')));
    expect(parser.tryParse(['--prot', 'x']).stderr).toContain("arguments: --prot x\nhint: maybe you meant '--port'?");
  });

  test('names the help of the command without suggestOnError too', () => {
    const parser = parserWith([], { style: 'node', suggestOnError: false }).command('build');
    expect(parser.tryParse(['build', '--odd']).stderr).toContain("Run 'p build --help'");
  });

  test('names the command that has a flag, although the default command has taken its name', () => {
    const parser = parserWith([], { style: 'node' })
      .subcommands({ defaultCommand: 'dev' })
      .command('dev', {}, (dev) => dev.argument('root'))
      .command('build', {}, (build) => build.argument('--out'));
    expect(parser.tryParse(['--out', 'x', 'build']).stderr).toContain("'--out' goes after the subcommand 'build'");
  });

  test('names the flag that shows help, or has the usage if there is none', () => {
    const parser = nodeParser([['x']], { addHelp: false });
    expect(parser.tryParse([]).stderr).toBe('usage: p <x>\np: error: the following arguments are required: x\n');
    parser.addArgument('-?', { action: 'help' });
    expect(parser.tryParse([]).stderr).toMatch(/^p: error: .*\nRun 'p -\?' for usage.\n$/);
  });
});

describe('in Python’s style', () => {
  test('a group of commands is a section', () => {
    const parser = parserWith([], { addHelp: false })
      .command('a', { help: 'first' })
      .command('b', { help: 'second', group: 'more' })
      .command('c', { aliases: ['d'], group: 'more' })
      .command('e', { help: SUPPRESS, group: 'more' });
    expect(helpAt(80, parser)).toBe(`usage: p {a,b,c,d} ...

positional arguments:
  {a,b,c,d}
    a        first

more:
  b          second
  c (d)
`);
  });

  test('the usage shows a delimiter, leftovers and the words after --', () => {
    const parser = parserWith([
      ['args', { nargs: '--' }],
      ['rest', { action: 'leftovers' }],
      ['file'],
      ['-e', { delimiter: ':', nargs: '+' }],
    ]);
    expect(parser.formatUsage()).toBe('usage: p [-h] [-e E[:...] [E ...]] file [rest ...] [-- args ...]\n');
  });
});
