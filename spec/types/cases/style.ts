import { ArgumentParser, type Subcommand, SUPPRESS } from 'effective-argparse';
import { typeOf } from './expect';

const node = new ArgumentParser({ style: 'node' });
type Text = string | undefined;

// Lists and counts start empty, and a default is replaced.
typeOf(
  node
    .argument('--dry-run', { action: 'store_true' })
    .argument('-v', { action: 'count' })
    .argument('--tag', { action: 'append' })
    .argument('--ext', { delimiter: ',' })
    .argument('--many', { nargs: '+', type: 'int' })
    .argument('--pair', { nargs: 2 })
    .argument('--set', { action: 'map' })
    .argument('--mixed', { action: 'append', default: [0] })
    .argument('--none', { action: 'append', default: undefined })
    .parseArgs(),
).is<{
  dryRun: boolean;
  v: number;
  tag: string[];
  ext: string[];
  many: number[];
  pair: [string, string] | undefined;
  set: Record<string, string> | undefined;
  mixed: string[] | [0];
  none: string[] | undefined;
}>();

// `--flag=false` stores the opposite of a boolean constant, and otherwise leaves the default.
typeOf(
  node
    .argument('--on', { action: 'store_const', const: true })
    .argument('--fast', { action: 'store_const', const: 'fast', default: 'slow', required: true })
    .argument('--same', { action: 'store_const', const: 1, default: 1 })
    .parseArgs(),
).is<{ on: boolean | undefined; fast: 'fast' | 'slow'; same: 1 | undefined }>();

// Options beside the style win.
typeOf(new ArgumentParser({ style: 'node', destCase: 'snake' }).argument('--a-b').parseArgs()).is<{ a_b: Text }>();
typeOf(
  new ArgumentParser({ style: 'node', argumentDefault: SUPPRESS }).argument('-v', { action: 'count' }).parseArgs(),
).is<{ v?: number }>();
typeOf(new ArgumentParser({ style: 'python' }).argument('--a-b', { action: 'count' }).parseArgs()).is<{
  a_b: number | undefined;
}>();
// @ts-expect-error there is no such style
new ArgumentParser({ style: 'go' });

// A style that the compiler does not know gives what either would.
declare const style: 'node' | 'python';
typeOf(new ArgumentParser({ style }).argument('-v', { action: 'count' }).parseArgs()).is<{ v: number | undefined }>();
typeOf(new ArgumentParser({ style }).argument('--a-b').parseArgs().aB).is<unknown>();

// Subcommands inherit it, with the other settings.
typeOf(
  new ArgumentParser({ style: 'node', prefixChars: '+', argumentDefault: null })
    .subcommands({ required: true })
    .command('a', {}, (a) => a.subcommands({ required: true }).command('b', {}, (b) => b.argument('++a-b')))
    .parseArgs(),
).is<{ aB: string | null }>();
typeOf(
  node
    .subcommands({ dest: 'name', required: true })
    .command('a', { group: 'usual' }, (a) => a.argument('--a-b', { action: 'count' }))
    .command('b', { style: 'python' }, (b) => b.argument('--a-b', { action: 'count' }))
    .parseArgs(),
).is<{ name: 'a'; aB: number } | { name: 'b'; aB: number | undefined }>();
// A destCase that was given wins over the style of a subcommand. Otherwise it is the same as none.
const snake = new ArgumentParser({ destCase: 'snake' }).subcommands({ required: true });
const plain = new ArgumentParser().subcommands({ required: true });
typeOf(snake.command('a', { style: 'node' }, (a) => a.argument('--a-b')).parseArgs()).is<{ a_b: Text }>();
typeOf(plain.command('a', { style: 'node' }, (a) => a.argument('--a-b')).parseArgs()).is<{ aB: Text }>();
snake.command('a', {}, (a: Subcommand<typeof plain>) => a);
plain.command('a', {}, (a: Subcommand<typeof snake>) => a);
// @ts-expect-error this function would infer a_b
node.command('a', {}, (a: ArgumentParser) => a.argument('--a-b'));

// What a parent was given outlasts the default of a subcommand at any depth.
export const tool = node
  .argument('-x', { type: 'url' })
  .subcommands({ required: true })
  .command('a', {}, (a) =>
    a
      .subcommands({ required: true })
      .command('b', {}, (b) =>
        b.argument('-x', { type: 'int', default: 0 }).handler((args) => typeOf(args).is<{ x: number | URL }>()),
      ),
  );
typeOf(tool.parseArgs()).is<{ x: number | URL }>();

// A function for one parent fits further down too.
const base = node.argument('--log-level', { global: true });
const leaf = (parser: Subcommand<typeof base>) => parser.handler((args) => args.logLevel);
base.command('a', {}, (a) => a.argument('-x').command('b', {}, leaf));
