import { ArgumentParser, type Namespace, type Subcommand } from 'effective-argparse';
import { typeOf } from './expect';

const p = new ArgumentParser();
type Text = string | undefined;

// destCase.
const camel = new ArgumentParser({ destCase: 'camel' });
typeOf(
  camel
    .argument('-n', '--dry-run', { action: 'store_true' })
    .argument('in-file')
    .argument('--as-is', { dest: 'as_is' })
    .group({}, (group) => group.argument('--max_open-files'))
    .subcommands({ dest: 'the_name', required: true })
    .command('a', {}, (a) =>
      a
        .argument('--x-y')
        .subcommands({ required: true })
        .command('b', { destCase: 'snake' }, (b) => b.argument('--y-z')),
    )
    .parseArgs(),
).is<{ dryRun: boolean; inFile: string; as_is: Text; maxOpenFiles: Text; the_name: 'a'; xY: Text; y_z: Text }>();
// @ts-expect-error there is no such case
new ArgumentParser({ destCase: 'kebab' });
// @ts-expect-error this function would infer x_y
camel.command('a', {}, (a: ArgumentParser) => a.argument('--x-y'));
camel.command('a', {}, (a: ArgumentParser) => void a.addArgument('--x-y'));
p.command('a', {}, (a: ArgumentParser) => a.argument('--x-y'));

// A handler sees its own values and those above it.
export const tool = camel
  .argument('-v', '--verbose', { action: 'count', default: 0, global: true })
  .subcommands({ dest: 'command' })
  .handler((args) => typeOf(args).is<{ verbose: number; command: undefined }>())
  .command('status', { aliases: ['st'] }, (status) =>
    status.handler((args) => (typeOf(args).is<{ verbose: number; command: 'status' | 'st' }>(), 1)),
  )
  .command('remote', {}, (remote) =>
    remote.argument('--time-out', { type: 'int', default: 1, global: true }).command('add', {}, (add) =>
      add.argument('url', { type: 'url' }).handler(async (args) => {
        typeOf(args).is<{ verbose: number; command: 'remote'; timeOut: number; url: URL }>();
        return args.url;
      }),
    ),
  );
typeOf(tool.run()).is<Promise<void | number | URL>>();
typeOf(
  p
    .argument('x')
    .handler(() => 1)
    .parseArgs(),
).is<{ x: string }>();
// @ts-expect-error a key of another command
p.command('a', {}, (a) => a.argument('x')).command('b', {}, (b) => b.handler((args) => args.x));
// @ts-expect-error a handler that wants more than there is
p.argument('-x').handler((args: { x: string }) => args);

// A handler can use its own parser.
const logging = p.argument('x').handler(() => {
  console.log(logging.effectiveInvocation());
});

// Statement style.
typeOf(p.handler((args) => typeOf(args).is<Namespace>()).parseArgs()).is<Namespace>();
camel.handler((args) => typeOf(args).is<Namespace>());
typeOf(p.run([])).is<Promise<unknown>>();
typeOf(p.command('a', {}, (a) => void a.handler(() => 1)).run()).is<Promise<unknown>>();
const open = p.subcommands({ required: true }).command('a', {}, (a) => (a.addArgument('x'), a));
typeOf(open.parseArgs().x).is<unknown>();

// Commands that are defined apart from their parent.
export const root = camel.argument('--verbose', { action: 'store_true', global: true }).subcommands({ dest: 'name' });
export const shared = (remote: Subcommand<typeof root>) => remote.argument('--time-out', { global: true });
export const add = (parser: Subcommand<ReturnType<typeof shared>>) =>
  parser.argument('--dry-run', { action: 'store_true' }).handler((args) => {
    typeOf(args).is<{ verbose: boolean; name: string; timeOut: Text; dryRun: boolean }>();
    return args.dryRun;
  });
export const remote = (parser: Subcommand<typeof root>) =>
  shared(parser).subcommands({ required: true }).command('add', { help: 'add one' }, add);
export const whole = root.command('remote', { aliases: ['r'] }, remote);
typeOf(whole.run()).is<Promise<boolean>>();
typeOf(whole.parseArgs()).is<
  { verbose: boolean; name: undefined } | { verbose: boolean; name: 'remote' | 'r'; timeOut: Text; dryRun: boolean }
>();
// @ts-expect-error this parent lacks --time-out
root.command('add', {}, add);
// @ts-expect-error and this one has another destCase
p.argument('--verbose', { action: 'store_true' }).subcommands({ dest: 'name' }).command('remote', {}, remote);

// With a default command, one always runs. The help command never gives a result.
typeOf(p.subcommands({ dest: 'c', defaultCommand: 'a', helpCommand: true }).command('a').command('b').parseArgs()).is<
  { c: 'a' } | { c: 'b' }
>();

typeOf(p.subcommands({ dest: 'c', default_command: 'a' }).command('a').parseArgs()).is<{ c: 'a' }>();

// Maps, replays and config files.
typeOf(
  p
    .argument('--set', { action: 'map' })
    .argument('--size', { action: 'map', type: 'int', nargs: '+', default: {} })
    .argument('--mode', { action: 'map', choices: ['r', 'w'], required: true })
    .argument('--mixed', { action: 'map', type: 'int', default: { a: null } })
    .argument('--replay', { action: 'replay', global: true, complete: { extensions: ['json'] } })
    .argument('--config', { action: 'config', default: ['a.json', 'b.json'], relativePaths: 'file', global: true })
    .parseArgs(),
).is<{
  set: Record<string, string> | undefined;
  size: Record<string, number>;
  mode: Record<string, 'r' | 'w'>;
  mixed: Record<string, number | null>;
}>();

// Where the other keys belong.
p.argument('a', { requires: ['b'], conflicts: ['c'], complete: (partial) => [partial.trim()] });
p.argument('-q', { action: 'store_true', global: true, conflicts: ['v'] });
p.command('a', { intermixed: true, examples: [{ argv: ['-q'], help: 'say less' }] });
p.argument('-i', { complete: async (_, args) => [String(args.other)] }).argument('-d', { complete: 'directories' });
typeOf(p.argument('--db', { type: 'url', secret: 'password', required: true }).parseArgs()).is<{ db: URL }>();
// @ts-expect-error an example is a list of words
new ArgumentParser({ examples: ['-q'] });
// @ts-expect-error there is no such kind of secret
p.argument('--db', { secret: 'token' });
// @ts-expect-error a completer gives words
p.argument('-n', { complete: () => [1] });
// @ts-expect-error a saved run is not named by a variable
p.argument('--replay', { action: 'replay', env: 'RUN' });
// @ts-expect-error a positional is not global
p.argument('a', { global: true });
// @ts-expect-error a flag has no value to complete
p.argument('-q', { action: 'store_true', complete: false });
// @ts-expect-error only a config file has paths
p.argument('-q', { relativePaths: 'file' });
// @ts-expect-error a list of dests
p.argument('-q', { requires: 'b' });
// @ts-expect-error help has no relations
p.argument('-?', { action: 'help', requires: ['b'] });
