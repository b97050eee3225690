import { Action, ArgumentParser, Namespace, SUPPRESS } from '../../src';
import { errorOf, valuesOf } from '../support/outcomes';

const start = () => new ArgumentParser({ prog: 'p' });

test('each chainable method returns its receiver, and addArgument the action', () => {
  const parser = start();
  const group = parser.addArgumentGroup({ title: 't' });
  expect(parser.argument('-a')).toBe(parser);
  expect(parser.defaults({ a: 1 })).toBe(parser);
  expect(parser.group({}, (inner) => inner.argument('-b'))).toBe(parser);
  expect(parser.exclusiveGroup({}, (inner) => inner.argument('-c'))).toBe(parser);
  expect(parser.subcommands({ dest: 'name' })).toBe(parser);
  expect(parser.command('run')).toBe(parser);
  expect(group.argument('-d')).toBe(group);
  expect(group.exclusiveGroup({}, (inner) => inner.argument('-e'))).toBe(group);
  expect(parser.addArgument('-f')).toBeInstanceOf(Action);
});

test('a chain defines the same parser as the statements', () => {
  const chained = start()
    .argument('-j', '--max-jobs', { type: 'int', help: 'how many' })
    .group({ title: 'network', description: 'Where to.' }, (group) =>
      group.argument('--host').exclusiveGroup({}, (one) => one.argument('--tcp').argument('--udp')),
    )
    .exclusiveGroup({ required: true }, (one) => one.argument('--json', { action: 'store_true' }).argument('--xml'))
    .defaults({ max_jobs: 4, tag: 'x' })
    .subcommands({ dest: 'name', title: 'commands' })
    .command('run', { aliases: ['r'], help: 'run it' }, (run) => run.argument('target'));

  const stated = start();
  stated.addArgument('-j', '--max-jobs', { type: 'int', help: 'how many' });
  const group = stated.addArgumentGroup({ title: 'network', description: 'Where to.' });
  group.addArgument('--host');
  const protocol = group.addMutuallyExclusiveGroup();
  protocol.addArgument('--tcp');
  protocol.addArgument('--udp');
  const format = stated.addMutuallyExclusiveGroup({ required: true });
  format.addArgument('--json', { action: 'store_true' });
  format.addArgument('--xml');
  stated.setDefaults({ max_jobs: 4, tag: 'x' });
  const commands = stated.addSubparsers({ dest: 'name', title: 'commands' });
  commands.addParser('run', { aliases: ['r'], help: 'run it' }).addArgument('target');

  for (const line of ['-h', 'run -h', '--json', '--json r all', '-j 2', '--json --tcp 1 --udp 2']) {
    expect(chained.tryParse(line.split(' '))).toEqual(stated.tryParse(line.split(' ')));
  }
  const args = chained.parseArgs(['--json', 'r', 'all']);
  expect(args).toBeInstanceOf(Namespace);
  expect(args).toMatchObject({ max_jobs: 4, tag: 'x', json: true, name: 'r', target: 'all' });
});

test("a group's settings stay inside it", () => {
  const parser = start()
    .group({ argumentDefault: SUPPRESS }, (group) => group.argument('-a'))
    .argument('-b');
  expect(valuesOf(parser)).toStrictEqual({ b: undefined });
});

test('subcommands nest, and the chain goes on with the parent', () => {
  const parser = start()
    .subcommands({ dest: 'noun', required: true })
    .command('remote', {}, (remote) =>
      remote.subcommands({ dest: 'verb' }).command('add', {}, (add) => add.argument('url')),
    )
    .command('status')
    .argument('-q', { action: 'store_true' });
  const args = parser.parseArgs(['-q', 'remote', 'add', 'u']);
  expect({ ...args }).toStrictEqual({ q: true, noun: 'remote', verb: 'add', url: 'u' });
  expect(parser.effectiveArgv({ namespace: { ...args, q: false } })).toEqual(['remote', 'add', 'u']);
  expect(valuesOf(parser, ['status'])).toStrictEqual({ q: false, noun: 'status' });
  expect(errorOf(parser)).toBe('the following arguments are required: noun');
});

test('command needs no subcommands before it, and then stores no name', () => {
  const parser = start().command('a', {}, (a) => a.defaults({ kind: 1 }));
  expect(valuesOf(parser, ['a'])).toStrictEqual({ kind: 1 });
});

test("a chain goes through a subclass's overrides, in its subcommands too", () => {
  const added: string[] = [];
  class Logging extends ArgumentParser {
    override addArgument(...declaration: any[]) {
      added.push(declaration[0]);
      return super.addArgument(...declaration);
    }
  }
  new Logging({ addHelp: false }).argument('-a').command('c', { addHelp: false }, (c) => c.argument('-b'));
  expect(added).toEqual(['-a', '-b']);
});

test.each<[string, (parser: any) => unknown]>([
  ["argument -x: unknown option 'metavar'", (p) => p.argument('-x', { action: 'store_true', metavar: 'X' })],
  ["argument -x: unknown option 'defualt'", (p) => p.argument('-x', { defualt: 1 })],
  ['subcommand a: give the options before the function', (p) => p.command('a', () => undefined)],
  ['conflicting subparser: a', (p) => p.command('a').command('a')],
  ['cannot have multiple subparser arguments', (p) => p.command('a').subcommands({ dest: 'name' })],
])('a mistake in a chain throws: %s', (message, define) => {
  expect(() => define(start())).toThrow(new TypeError(message));
});
