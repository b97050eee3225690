// Version 1's names in a declaration, and ours for them.
import { DEFINITION } from '../../model/definition';
import type { ActionsContainer } from '../../parser/container';
import type { Options } from '../spelling';

/** By the old name. */
export const RENAMED_KEYS = Object.entries({ defaultValue: 'default', constant: 'const' });
const ACTIONS = new Map<unknown, string>([
  ['storeTrue', 'store_true'],
  ['storeFalse', 'store_false'],
  ['storeConst', 'store_const'],
  ['appendConst', 'append_const'],
]);
const TYPES = new Map<unknown, string | undefined>([
  ['string', 'str'],
  ['auto', undefined],
]);
const PLACEHOLDER = /%%|%\((defaultValue|constant)\)/g;

/** The flags or the name, as they were given, and the options. */
export function split(declaration: readonly unknown[]): [names: unknown[], options: Options] {
  const last = declaration.at(-1);
  const hasOptions = last == null || (typeof last === 'object' && !Array.isArray(last));
  return hasOptions ? [declaration.slice(0, -1), { ...last }] : [[...declaration], {}];
}

/** Renames `defaultValue` and `constant`. */
export function withOurKeys(options: Options): Options {
  const renamed = { ...options };
  for (const [old, ours] of RENAMED_KEYS) {
    if (old in renamed && (renamed[old] !== undefined || !(ours in renamed))) renamed[ours] = renamed[old];
    delete renamed[old];
  }
  return renamed;
}

/** Renames the action, the type and the placeholders in the help. A name that the program has registered is its own. */
export function withOurValues(container: ActionsContainer, options: Options): Options {
  const { actionClasses, types } = container[DEFINITION];
  const { action, type, help } = options;
  const renamed = { ...options };
  if (ACTIONS.has(action) && !actionClasses?.has(action)) renamed.action = ACTIONS.get(action);
  if (TYPES.has(type) && !types?.has(type)) renamed.type = TYPES.get(type);
  if (typeof help === 'string') {
    const ours = new Map(RENAMED_KEYS);
    renamed.help = help.replace(PLACEHOLDER, (whole, old?: string) => (old ? `%(${ours.get(old)})` : whole));
  }
  return renamed;
}

export function hasOldName(container: ActionsContainer, declaration: readonly unknown[]): boolean {
  const [names, options] = split(declaration);
  const renamed = withOurKeys(withOurValues(container, options));
  const isRenamed = (key: string): boolean => !(key in renamed) || !Object.is(renamed[key], options[key]);
  return (names.length === 1 && Array.isArray(names[0])) || Object.keys(options).some(isRenamed);
}
