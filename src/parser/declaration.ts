// Works out the flags, dest and requiredness that the arguments of `addArgument` imply.
import type { ActionOptions, ArgumentOptions } from '../model/actions/options';
import type { Definition } from '../model/definition';
import { fewestWords } from '../model/nargs';
import { SUPPRESS } from '../support/constants';
import { isLongFlag, withoutPrefix } from '../model/naming';
import { quoted } from '../support/text/show';

type Declared = Omit<ArgumentOptions, 'action'>;

function declarePositional(name: string | undefined, options: Declared): ActionOptions {
  const dest = name ?? options.dest;
  if (!dest) throw new TypeError('addArgument: give a name or at least one flag');
  if (name !== undefined && options.dest !== undefined) {
    throw new TypeError(`argument ${name}: dest supplied twice for positional argument, did you mean metavar?`);
  }
  if (options.required !== undefined)
    throw new TypeError(`argument ${dest}: 'required' is an invalid argument for positionals`);
  const { nargs } = options;
  const mayBeAbsent = typeof nargs === 'string' && fewestWords(nargs) === 0;
  return Object.assign(options, { dest, optionStrings: [] }, mayBeAbsent ? undefined : { required: true });
}

function declareOption(flags: string[], options: Declared, prefixChars: string): ActionOptions {
  let named: string | undefined;
  for (const flag of flags) {
    if (flag === '' || !prefixChars.includes(flag[0])) {
      throw new TypeError(`invalid option string ${quoted(flag)}: must start with a character ${quoted(prefixChars)}`);
    }
    if (named === undefined && isLongFlag(flag, prefixChars)) named = flag;
  }
  named ??= flags[0];
  const dest = options.dest ?? withoutPrefix(named, prefixChars).replaceAll('-', '_');
  if (dest === '') throw new TypeError(`dest is required for options like ${quoted(named)}`);
  return Object.assign(options, { dest, optionStrings: flags });
}

/** Completes `options`, which it changes, into what an action's constructor takes. */
export function declare(names: unknown[], options: Declared, prefixChars: string): ActionOptions {
  if (!names.every((name) => typeof name === 'string')) {
    throw new TypeError('addArgument: give each flag as a separate string, followed by one options object');
  }
  const isPositional = names.length === 0 || (names.length === 1 && !prefixChars.includes(names[0][0]));
  return isPositional ? declarePositional(names[0], options) : declareOption(names, options, prefixChars);
}

/** A dest under `destCase: 'camel'`. */
export function camelDest(definition: Definition, written: string): string {
  if (written === SUPPRESS) return written;
  const dest = written.replace(/(?!^)[-_]+(.?)/g, (_, first: string) => first.toUpperCase());
  (definition.writtenDests ??= new Map()).set(dest, written);
  return dest;
}
