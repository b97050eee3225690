import { ArgumentParser, SUPPRESS } from 'effective-argparse';
import { typeOf } from './expect';

const p = new ArgumentParser();

// A delimiter gives one flat list, whatever the action and nargs.
typeOf(
  p
    .argument('--store', { delimiter: ',' })
    .argument('--ints', { delimiter: ',', type: 'int', nargs: '+', default: [] })
    .argument('--append', { delimiter: ',', action: 'append', choices: ['js', 'ts'], merge: true })
    .argument('--extend', { delimiter: ':', action: 'extend', type: (word) => [word.length], required: true })
    .argument('--map', { delimiter: ',', action: 'map', type: 'float', merge: true, default: {} })
    .argument('words', { delimiter: ',' })
    .parseArgs(),
).is<{
  store: string[] | undefined;
  ints: number[];
  append: ('js' | 'ts')[] | undefined;
  extend: number[][];
  map: Record<string, number>;
  words: string[];
}>();

// Words that are passed on.
typeOf(p.argument('rest', { nargs: '--' }).argument('other', { action: 'leftovers' }).parseArgs()).is<{
  rest: string[];
  other: string[];
}>();
typeOf(p.argument('rest', { nargs: '--', default: null }).parseArgs()).is<{ rest: string[] | null }>();
typeOf(p.argument('other', { action: 'leftovers', default: SUPPRESS }).parseArgs()).is<{ other?: string[] }>();

// A role implies a path, so the default is not the text that was written.
typeOf(p.argument('--out', { role: 'output', choices: ['/a'], default: 'b' }).parseArgs().out).is<string>();
typeOf(p.argument('in', { role: 'input', nargs: '+' }).parseArgs().in).is<string[]>();
typeOf(p.argument('in', { role: 'input', type: (path) => path.length }).parseArgs().in).is<number>();
typeOf(p.argument('--replay', { action: 'replay', root: '.' }).parseArgs()).is<Record<never, never>>();
p.argument('--token', { env: ['NEW', 'OLD'] }).argument('-a', { action: 'append_const', const: 1, merge: true });

// @ts-expect-error there is no such role
p.argument('x', { role: 'log' });
// @ts-expect-error a flag names no file
p.argument('-x', { action: 'store_true', role: 'input' });
// @ts-expect-error and has no items
p.argument('-x', { action: 'count', delimiter: ',' });
// @ts-expect-error only a replay has a root
p.argument('-x', { root: '.' });
// @ts-expect-error leftovers are not converted
p.argument('x', { action: 'leftovers', type: 'int' });
