import { type ArgsOf, ArgumentParser, HelpFormatter, type Namespace, SUPPRESS } from 'effective-argparse';
import { typeOf } from './expect';

const p = new ArgumentParser();
type Text = string | undefined;

// Groups.
typeOf(
  p
    .argument('a')
    .group({ title: 'network' }, (group) =>
      group
        .argument('--port', { type: 'int', default: 80 })
        .exclusiveGroup({}, (one) => one.argument('-4', { action: 'store_true' }).argument('--via')),
    )
    .exclusiveGroup({ required: true }, (one) => one.argument('--json', { action: 'store_true' }).argument('--xml'))
    .argument('z')
    .parseArgs(),
).is<{ a: string; port: number; '4': boolean; via: Text; json: boolean; xml: Text; z: string }>();
typeOf(
  p
    .group({ argumentDefault: SUPPRESS }, (group) => group.argument('-a'))
    .argument('-b')
    .parseArgs(),
).is<{ a?: string; b: Text }>();
typeOf(new ArgumentParser({ prefixChars: '+' }).group({}, (group) => group.argument('+a')).parseArgs()).is<{
  a: Text;
}>();
// A callback that does not return its chain may have added anything.
typeOf(p.group({}, (group) => void group.addArgument('-a')).parseArgs().a).is<unknown>();
// @ts-expect-error a misspelt option
p.group({ title: 't', descripton: 'd' }, (group) => group);
// @ts-expect-error groups do not nest
p.group({}, (group) => group.group({}, (inner: unknown) => inner));
// @ts-expect-error nor do exclusive groups
p.exclusiveGroup({}, (group) => group.exclusiveGroup({}, (inner: unknown) => inner));
// @ts-expect-error a group does not parse
p.group({}, (group) => group.argument('-a').parseArgs());

// Defaults.
declare function run(): void;
typeOf(p.defaults({ run, tag: 'x' }).parseArgs()).is<{ run: () => void; tag: 'x' }>();
typeOf(p.argument('-n', { type: 'int' }).defaults({ n: 1 }).parseArgs()).is<{ n: number }>();
typeOf(p.defaults({ n: 1 }).argument('-n', { type: 'int' }).parseArgs()).is<{ n: number }>();
typeOf(p.argument('-n', { type: 'int' }).defaults({ n: '1' }).parseArgs()).is<{ n: number }>();
typeOf(p.argument('-n', { default: 'a' }).defaults({ n: null }).parseArgs()).is<{ n: string | null }>();
typeOf(p.defaults({ n: 1 }).defaults({ n: 2 }).parseArgs()).is<{ n: 2 }>();

// Parents.
const common = new ArgumentParser({ addHelp: false }).argument('-v', { action: 'count', default: 0 });
const named = new ArgumentParser({ addHelp: false }).argument('--name');
typeOf(new ArgumentParser({ parents: [common, named] }).argument('a').parseArgs()).is<{
  v: number;
  name: Text;
  a: string;
}>();
typeOf(new ArgumentParser({ parents: [p] }).argument('a').parseArgs()).is<{ [key: string]: unknown; a: string }>();

// Subcommands.
export const git = new ArgumentParser()
  .argument('-q', { action: 'store_true' })
  .subcommands({ dest: 'command', required: true })
  .command('status')
  .command('commit', { aliases: ['ci'], parents: [common] }, (commit) => commit.argument('-m', { required: true }))
  .command('remote', { help: 'manage remotes' }, (remote) =>
    remote
      .subcommands({ dest: 'verb' })
      .command('add', {}, (add) => add.argument('url', { type: 'url' }))
      .command('prune'),
  );
typeOf(git.parseArgs()).is<
  | { q: boolean; command: 'status' }
  | { q: boolean; command: 'commit' | 'ci'; v: number; m: string }
  | { q: boolean; command: 'remote'; verb: undefined }
  | { q: boolean; command: 'remote'; verb: 'add'; url: URL }
  | { q: boolean; command: 'remote'; verb: 'prune' }
>();

export function narrow(args: ArgsOf<typeof git>): unknown {
  // @ts-expect-error only one subcommand has it
  void args.m;
  // @ts-expect-error there is no such subcommand
  void (args.command === 'push');
  switch (args.command) {
    case 'status':
      return args.q;
    case 'commit':
    case 'ci':
      return typeOf(args.m).is<string>();
    case 'remote':
      return args.verb === 'add' && typeOf(args.url).is<URL>();
    default:
      return args satisfies never;
  }
}

typeOf(p.subcommands({ dest: 'c' }).command('a').parseArgs()).is<{ c: 'a' } | { c: undefined }>();
typeOf(p.subcommands({ dest: 'c', required: true }).command('a').argument('-x').parseArgs()).is<{ c: 'a'; x: Text }>();
typeOf(
  p
    .subcommands({ required: true })
    .command('a', {}, (a) => a.defaults({ kind: 1 }))
    .command('b', {}, (b) => b.defaults({ kind: 2 }).argument('file'))
    .parseArgs(),
).is<{ kind: 1 } | { kind: 2; file: string }>();
// A subcommand's value replaces its parent's, unless it may have none.
typeOf(
  p
    .argument('-x')
    .argument('-y', { default: 'y' })
    .subcommands({ required: true })
    .command('a', {}, (a) =>
      a.argument('-x', { type: 'int', default: 0 }).argument('-y', { type: 'int', default: SUPPRESS }),
    )
    .parseArgs(),
).is<{ x: number; y: string | number }>();
// @ts-expect-error a misspelt option
p.subcommands({ dest: 'c', requierd: true });
// @ts-expect-error a misspelt option
p.command('a', { help: '', alias: ['b'] });
// @ts-expect-error the options come before the function
p.command('a', (a: ArgumentParser) => a);

// A subclass keeps its methods along a chain, and a chain fits wherever its class does.
class Tool extends ArgumentParser {
  banner(): string {
    return this.prog;
  }
}
const tool = new Tool({ prog: 'tool' }).argument('a').argument('-b');
typeOf(tool.banner()).is<string>();
typeOf(tool.parseArgs()).is<{ a: string; b: Text }>();
export const plain: ArgumentParser[] = [tool, git];
typeOf(null! as ArgsOf<ArgumentParser>).is<Namespace>();

// Empty options change nothing.
typeOf(
  p
    .subcommands({})
    .command('a', {}, (a) => a.argument('x'))
    .argument('-y')
    .parseArgs(),
).is<{ y: Text } | { y: Text; x: string }>();

// Arguments that several parsers share can come from a function.
const withVerbose = <Parser extends ArgumentParser>(parser: Parser) => parser.argument('-v', { action: 'store_true' });
typeOf(withVerbose(p.argument('a')).argument('b').parseArgs()).is<{ a: string; v: boolean; b: string }>();

// A function among the options knows its parameter.
new ArgumentParser({ formatterClass: (options) => new HelpFormatter(options) });
p.command('a', { formatterClass: (options) => new HelpFormatter(options) });
