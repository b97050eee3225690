import { ArgumentParser, SUPPRESS } from '../../src';
import { withEnv } from '../support/helpers';
import { errorOf, fileWith, valuesOf } from '../support/outcomes';

const start = (options: object = {}): any => new ArgumentParser({ prog: 'p', ...options });

describe('defaultCommand', () => {
  const tool = (serve = (parser: any) => parser.argument('files', { nargs: '*' })) =>
    start({ fromfilePrefixChars: '@' })
      .argument('-v', { action: 'count', global: true })
      .argument('--output')
      .argument('--tags', { nargs: '*' })
      .subcommands({ dest: 'command', required: true, defaultCommand: 'serve' })
      .command('build')
      .command('serve', {}, (parser) => serve(parser.argument('-p', '--port').argument('--out')));

  test.each([
    ['', {}],
    ['-v', { v: 1 }],
    ['--tags a b', { tags: ['a', 'b'] }],
    ['--output o --port 1 -v', { output: 'o', port: '1', v: 1 }],
    ['--po=1', { port: '1' }],
    ['-vp1', { v: 1, port: '1' }],
    ['--out o', { out: 'o' }],
    ['--port build', { port: 'build' }],
    ['a build', { files: ['a', 'build'] }],
    ['-- -a', { files: ['-a'] }],
    ['serve serve', { files: ['serve'] }],
    ['-v build', { v: 1, command: 'build', files: undefined }],
  ])('p %s', (line, values) => {
    const parser = tool();
    const expected = { command: 'serve', files: [], ...values };
    expect(valuesOf(parser, line.split(' ').filter(Boolean))).toEqual(expected);
    expect(valuesOf(parser, parser.effectiveArgv())).toEqual(expected);
  });

  test('a word is a mistyped command if the default one takes none', () => {
    expect(
      errorOf(
        tool((serve) => serve),
        ['biuld'],
      ),
    ).toMatch(/^argument command: invalid choice: 'biuld'/);
  });

  test("help, mistakes and unknown flags before a command stay the parser's own", () => {
    expect(tool().tryParse(['-h']).stdout).toMatch(/^usage: p \[-h\]/);
    expect(errorOf(tool(), ['--output'])).toBe('argument --output: expected one argument');
    expect(errorOf(tool(), ['--bad'])).toBe('unrecognized arguments: --bad');
    expect(tool().parseKnownArgs(['--bad', 'build'])).toMatchObject([{ command: 'build' }, ['--bad']]);
  });

  test('words from a file keep their source', () => {
    const [parser, file] = [tool(), fileWith('--port\n1\n')];
    parser.parseArgs([`@${file}`, '--out', 'o']);
    expect(parser.sources()).toMatchObject({ port: { kind: 'file', detail: file }, out: { kind: 'argv' } });
  });

  test("it nests, and follows the parser's own positionals", () => {
    const parser = start()
      .argument('project')
      .subcommands({ defaultCommand: 'a' })
      .command('a', {}, (a) => a.subcommands({ defaultCommand: 'b' }).command('b', {}, (b) => b.argument('-n')));
    expect(valuesOf(parser, ['x', '-n', '1'])).toEqual({ project: 'x', n: '1' });
    expect(errorOf(parser, [])).toBe('the following arguments are required: project');
  });

  test.each(['-- -a x', '-- -a serve x', 'a -- -x'])("a -- may protect either parser's words: %s", (line) => {
    const parser = start()
      .argument('project')
      .subcommands({ defaultCommand: 'serve' })
      .command('serve', {}, (serve) => serve.argument('file'));
    const [project, file] = line.split(' ').filter((word) => word !== '--' && word !== 'serve');
    expect(valuesOf(parser, line.split(' '))).toEqual({ project, file });
    expect(valuesOf(parser, parser.effectiveArgv())).toEqual({ project, file });
  });

  test('a positional before it needs a fixed number of words', () => {
    expect(() => start().argument('a', { nargs: '?' }).subcommands({ defaultCommand: 'b' })).toThrow(
      'argument a: before a default command, a positional needs a fixed number of words',
    );
  });

  test('a name that no command has throws on any line', () => {
    const parser = start().command('a', {}, (a) => a.subcommands({ defaultCommand: 'c' }).command('b'));
    expect(() => parser.parseArgs([])).toThrow("defaultCommand: p a has no subcommand 'c'");
  });
});

describe('helpCommand', () => {
  const parser = start()
    .argument('--token', { required: true })
    .argument('--config', { action: 'config', env: 'P_CONFIG' })
    .subcommands({ helpCommand: true })
    .command('remote', { aliases: ['r'], help: 'far away' }, (remote) => remote.command('add'))
    .command('secret', { help: SUPPRESS });

  test.each([[[]], [['remote']], [['r', 'add']]])('help %j is that command with -h', (path: string[]) => {
    const result = withEnv({ P_CONFIG: 'missing.json' }, () => parser.tryParse(['help', ...path]));
    expect(result).toEqual(parser.tryParse([...path, '-h']));
    expect(result.status).toBe(0);
  });

  test('it is listed last', () => {
    expect(parser.formatHelp()).toMatch(/,help\}\n +remote \(r\) +far away\n +help +show the help of a command/);
  });

  test('an unknown name is a usage error', () => {
    expect(errorOf(parser, ['help', 'x'])).toBe("p has no command 'x' (choose from 'remote', 'help')");
    expect(errorOf(parser, ['help', 'remote', 'add', 'x'])).toBe("p remote add has no command 'x'");
  });
});

describe('suggestOnError', () => {
  const tool = (options: object) =>
    start(options).command('remote', {}, (remote) =>
      remote
        .subcommands({ dest: 'verb', required: true })
        .command('add', { aliases: ['a'] }, (add) => add.argument('--fetch'))
        .command('prune')
        .command('secret', { help: SUPPRESS }),
    );

  test('an unknown flag shows the usage of the subcommand that ran', () => {
    const argv = ['remote', 'add', '--fecth'];
    expect(tool({ suggestOnError: true }).tryParse(argv).stderr).toBe(
      'usage: p remote add [-h] [--fetch FETCH]\n' +
        "p remote add: error: unrecognized arguments: --fecth\nhint: maybe you meant '--fetch'?\n",
    );
    expect(tool({}).tryParse(argv).stderr).toBe(
      'usage: p [-h] {remote} ...\np: error: unrecognized arguments: --fecth\n',
    );
    expect(() => tool({ suggestOnError: true, exitOnError: false }).parseArgs(argv)).toThrow('unrecognized');
  });

  test('a missing subcommand lists the commands', () => {
    expect(errorOf(tool({ suggestOnError: true }), ['remote'])).toBe(
      'the following arguments are required: {add,prune}',
    );
    expect(errorOf(tool({}), ['remote'])).toBe('the following arguments are required: verb');
  });

  test("an overridden error gets argparse's message", () => {
    const parser = start({ suggestOnError: true }).subcommands({ dest: 'verb', required: true }).command('add');
    parser.error = jest.fn();
    parser.parseArgs([]);
    expect(parser.error).toHaveBeenCalledWith('the following arguments are required: verb');
  });
});
