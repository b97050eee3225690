// What a program answers. The questions are spelt out, since scripts that are installed go on asking them this way.
import { programWith, run } from '../support/outcomes';
import { scratch } from '../support/helpers';

const SHOW = '(partial, args) => [JSON.stringify({ partial, ...args })]';

function ask(body: string, address: string, words: string[], { variables = {}, argv = ['--help'], cwd = '.' } = {}) {
  const question = ['1', '--help', address, ...words].join('\x1f');
  const environment = { EFFECTIVE_ARGPARSE_COMPLETE: question, ...variables };
  return run([process.execPath, programWith(body), ...argv], environment, { cwd, timeout: 60_000 });
}
const seenBy = (...args: Parameters<typeof ask>) => JSON.parse(ask(...args).stdout.slice(2));

test('the answer is a line for each candidate, once, and the program goes no further', () => {
  const body = `parser.addArgument('-b', { complete: () => new Set(['a b', 'é', '', 'x\\ty', 4, null, '4']) });
    parser.parseArgs(); console.log('went on');`;
  expect(ask(body, '["-b"]', ['-b', '', ''])).toEqual({ status: 0, stdout: '\n\x1fa b\n\x1fé\n\x1f4\n', stderr: '' });
});

test('args has what is typed, over variables, config files and defaults', () => {
  const body = `parser.addArgument('--config', { action: 'config', default: 'p.json' });
    for (const name of 'abcd') parser.addArgument('-' + name, { type: 'int', default: '1', env: 'P_' + name });
    parser.addArgument('-v', { action: 'count', global: true });
    parser.addArgument('--set', { action: 'map', type: 'int' });
    parser.addArgument('--size', { type: (word) => word * 1000 });
    parser.addArgument('--needed', { required: true });
    parser.subcommands({ dest: 'command' }).command('go', {}, (go) =>
      go.argument('--pair', { nargs: 3, complete: ${SHOW} }).argument('files', { nargs: '+' }));
    parser.parseArgs();`;
  const words = [...'-a 2 -v --set k=5 --size 3 go -v --pair x'.split(' '), '', 'y'];
  const cwd = scratch({ 'p.json': '{ "b": 9, "c": 4 }' });
  expect(seenBy(body, '["go","--pair"]', words, { variables: { P_a: '9', P_b: '3' }, cwd })).toEqual({
    ...{ partial: 'y', a: 2, b: 3, c: 4, d: 1, v: 2, set: { k: 5 }, size: '3' },
    ...{ command: 'go', pair: ['x'], files: [] },
  });
});

test('a mistake earlier on the line is skipped, and so are help and version', () => {
  const body = `parser.addArgument('-n', { type: 'int' }); parser.addArgument('-m', { type: 'int', deprecated: true });
    parser.addArgument('-V', { action: 'version', version: '1' });
    parser.addArgument('-b', { nargs: '+', complete: ${SHOW} }); parser.parseArgs();`;
  const words = [...'-n x -h -V --unknown -m 1 -b'.split(' '), '', ''];
  expect(seenBy(body, '["-b"]', words)).toEqual({ partial: '', m: 1, b: [] });
});

test('a default command that is not named is asked too', () => {
  const body = `parser.subcommands({ dest: 'command', defaultCommand: 'go' })
    .command('go', {}, (go) => go.argument('-n').argument('-b', { complete: ${SHOW} })).parseArgs();`;
  expect(seenBy(body, '["go","-b"]', ['-n', '1', '-b', 'x'])).toEqual({ partial: 'x', command: 'go', n: '1' });
});

test.each([
  ['() => { throw new Error("broken") }', 'parseArgs', 'Error: broken'],
  ['async () => { throw new Error("broken") }', 'run', 'Error: broken'],
  ['async () => []', 'parseArgs', '-b: complete is asynchronous, which needs run() in place of parseArgs()'],
  ['() => "main"', 'run', '-b: complete must give a list, not a string'],
])('%s under %s tells its author why there is no answer', (completer, method, message) => {
  const body = `parser.addArgument('-b', { complete: ${completer} }); parser.${method}();`;
  expect(ask(body, '["-b"]', ['-b', '', ''])).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('a completer may parse a line of its own, and an earlier parser lets the question pass', () => {
  const body = `parser.addArgument('-b', { complete: () => [parser.parseArgs(['-b', 'own']).b] });
    new lib.ArgumentParser({ addHelp: false }).argument('--profile').parseKnownArgs(); parser.parseArgs();`;
  expect(ask(body, '["-b"]', ['-b', '', '']).stdout).toBe('\n\x1fown\n');
});

describe('no answer', () => {
  const program = (complete: string) =>
    `parser.addArgument('-b', { complete: ${complete} }); console.log('ran', parser.parseArgs().b);`;

  test.each([
    ['false', '["-b"]'],
    ['() => ["x"]', '["--gone"]'],
    ['() => ["x"]', '["gone","-b"]'],
    ['() => ["x"]', '["-b"'],
    ['() => ["x"]', '7'],
  ])('with complete: %s, the address %s gets the help', (complete, address) => {
    expect(ask(program(complete), address, ['-b', '', ''])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^usage: /),
    });
  });

  test('a process that has only inherited the variable runs as usual', () => {
    expect(ask(program('() => ["x"]'), '["-b"]', ['-b', '', ''], { argv: ['-b', '1'] }).stdout).toBe('ran 1\n');
  });
});

test('args has the items before the cursor in a word with a delimiter', () => {
  const body = `parser.addArgument('--ext', { delimiter: ',', complete: ${SHOW} }); parser.parseArgs();`;
  expect(seenBy(body, '["--ext"]', ['--ext=js,ts,', 'm'])).toEqual({ partial: 'm', ext: ['js', 'ts'] });
});

test('only the command that is asked about is loaded, also if no other has a completer', () => {
  const body = `parser
    .command('a', { load: async () => (a) => a.argument('rest', { nargs: '--', complete: ${SHOW} }) })
    .command('b', { load: () => process.exit(9) })
    .run();`;
  expect(seenBy(body, '["a","rest"]', ['a', '--', '-x', '', ''])).toEqual({ partial: '', rest: ['-x'] });
});
