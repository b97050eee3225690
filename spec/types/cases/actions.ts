import {
  Action,
  type ActionOptions,
  AppendAction,
  ArgumentParser,
  BooleanOptionalAction,
  StoreTrueAction,
  SUPPRESS,
} from 'effective-argparse';
import { typeOf } from './expect';

const p = new ArgumentParser();

typeOf(p.argument('-x', { action: 'store' }).parseArgs().x).is<string | undefined>();
typeOf(p.argument('-x', { action: 'store_true' }).parseArgs().x).is<boolean>();
typeOf(p.argument('-x', { action: 'store_false' }).parseArgs().x).is<boolean>();
typeOf(p.argument('-x', { action: 'store_true', default: undefined }).parseArgs().x).is<boolean | undefined>();
typeOf(p.argument('-x', { action: 'store_true', default: SUPPRESS }).parseArgs()).is<{ x?: boolean }>();
typeOf(p.argument('-x', { action: 'store_const', const: 42 }).parseArgs().x).is<42 | undefined>();
typeOf(p.argument('-x', { action: 'store_const', const: 'a', default: 'b' }).parseArgs().x).is<'a' | 'b'>();
typeOf(p.argument('-x', { action: 'count' }).parseArgs().x).is<number | undefined>();
typeOf(p.argument('-x', { action: 'count', default: 0 }).parseArgs().x).is<number>();
typeOf(p.argument('-x', { action: 'append' }).parseArgs().x).is<string[] | undefined>();
typeOf(p.argument('-x', { action: 'append', type: 'int', default: [] }).parseArgs().x).is<number[]>();
typeOf(p.argument('-x', { action: 'append', default: ['a'] }).parseArgs().x).is<string[]>();
typeOf(p.argument('-x', { action: 'append', default: [0] }).parseArgs().x).is<(string | 0)[]>();
typeOf(p.argument('-x', { action: 'append', nargs: 2, required: true }).parseArgs().x).is<[string, string][]>();
typeOf(p.argument('-x', { action: 'extend', nargs: '+', type: 'int', default: [] }).parseArgs().x).is<number[]>();
typeOf(p.argument('-x', { action: 'extend', type: (word) => [word.length], default: [] }).parseArgs().x).is<number[]>();
typeOf(p.argument('-x', { action: 'append_const', const: 1 }).parseArgs().x).is<1[] | undefined>();
typeOf(p.argument('--x', { action: BooleanOptionalAction }).parseArgs().x).is<boolean | undefined>();
typeOf(p.argument('--x', { action: BooleanOptionalAction, default: true }).parseArgs().x).is<boolean>();
typeOf(p.argument('-x', { action: StoreTrueAction }).parseArgs().x).is<boolean>();
typeOf(p.argument('-x', { action: AppendAction }).parseArgs().x).is<string[] | undefined>();

// Actions that store nothing.
typeOf(
  p
    .argument('-?', { action: 'help' })
    .argument('--version', { action: 'version', version: '1' })
    .argument('--dry-run', { action: 'invocation' })
    .argument('--config', { action: 'config', load: (text) => JSON.parse(text) })
    .argument('file')
    .parseArgs(),
).is<{ file: string }>();
typeOf(p.argument('--config', { action: 'config', dest: 'file' }).parseArgs()).is<{ file: string | undefined }>();

// Arguments that share a dest. The first one gives the default.
typeOf(
  p
    .argument('--fast', { action: 'store_const', const: 'fast', dest: 'mode', default: 'auto' })
    .argument('--slow', { action: 'store_const', const: 'slow', dest: 'mode' })
    .parseArgs(),
).is<{ mode: 'fast' | 'slow' | 'auto' }>();
typeOf(
  p
    .argument('-a', { action: 'append_const', const: 'a', dest: 'steps', default: [] })
    .argument('-n', { action: 'append', type: 'int', dest: 'steps' })
    .parseArgs(),
).is<{ steps: ('a' | number)[] }>();
typeOf(
  new ArgumentParser({ conflictHandler: 'resolve' })
    .argument('-x', { required: true })
    .argument('-x', { type: 'int' })
    .parseArgs(),
).is<{ x: string | number | undefined }>();

// A custom action may store anything, and may take options of its own.
class Scaled extends Action {
  constructor({ factor: _factor, ...options }: ActionOptions & { factor?: number }) {
    super(options);
  }
}
class Loud extends StoreTrueAction {}
typeOf(p.argument('-x', { action: Scaled, factor: 2 }).parseArgs()).is<{ x: unknown }>();
typeOf(p.argument('-x', { action: Loud }).parseArgs()).is<{ x: unknown }>();
typeOf(p.argument('-x', { action: 'registered', factor: 2 }).parseArgs()).is<{ x: unknown }>();

// Options that the action does not take.
// @ts-expect-error a flag has no value to name
p.argument('-x', { action: 'store_true', metavar: 'X' });
// @ts-expect-error nor one to convert
p.argument('-x', { action: 'store_false', type: 'int' });
// @ts-expect-error a count takes no words
p.argument('-x', { action: 'count', nargs: 1 });
// @ts-expect-error nor does a constant
p.argument('-x', { action: 'store_const', const: 1, choices: [1] });
// @ts-expect-error nor a pair of flags
p.argument('--x', { action: BooleanOptionalAction, type: 'int' });
// @ts-expect-error const needs nargs '?'
p.argument('-x', { const: 1 });
// @ts-expect-error version is for its own action
p.argument('-x', { version: '1' });
// @ts-expect-error and so is load
p.argument('-x', { load: JSON.parse });
// @ts-expect-error help cannot be required
p.argument('-x', { action: 'help', required: true });
// @ts-expect-error a misspelt option
p.argument('-x', { defualt: 1 });
// @ts-expect-error also beside a right one
p.argument('-x', { type: 'int', defualt: 1 });
// @ts-expect-error also beside a converter
p.argument('-x', { type: (word) => word, defualt: 1 });
// @ts-expect-error also for a custom action
p.argument('-x', { action: Scaled, facter: 2 });
// @ts-expect-error a positional's name is its dest
p.argument('x', { dest: 'y' });
// @ts-expect-error and its nargs says whether it is required
p.argument('x', { required: true });
// @ts-expect-error flags are separate strings
p.argument(['-x', '--ex']);
// @ts-expect-error a misspelt option of the parser
new ArgumentParser({ prog: 'p', descripton: '' });

// 'resolve' removes an option once it has lost all its flags.
const resolving = new ArgumentParser({ conflictHandler: 'resolve' }).argument('-n', '--num', {
  type: 'int',
  default: 1,
});
typeOf(resolving.argument('-n', { action: 'store_true' }).parseArgs()).is<{ num: number; n: boolean }>();
typeOf(resolving.argument('-n').argument('--num', { dest: 'n' }).parseArgs()).is<{
  num?: number;
  n: string | undefined;
}>();
