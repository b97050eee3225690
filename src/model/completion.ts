import { host } from '../support/host';
import type { Action } from './actions/action';
import type { Definition } from './definition';
import { labelOf } from './naming';
import { SETTINGS } from './settings';

/** Gives the values that may follow. `partial` is the word so far, and `args` holds what was typed before it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a half-typed line has no exact type
export type Completer = (partial: string, args: Record<string, any>) => Iterable<string> | Promise<Iterable<string>>;

/** What a shell offers for an argument's value: folders, some files, nothing, or whatever a function gives. */
export type Completion = 'directories' | { readonly extensions: readonly string[] } | false | Completer;

/** @internal The variable in which a completion script puts its question. */
export const QUESTION_VARIABLE = 'EFFECTIVE_ARGPARSE_COMPLETE';

/** Until a program has a completer, its parses do not so much as read the variable. */
let hasCompleters = false;

function listsExtensions(complete: object): boolean {
  const { extensions, ...others } = complete as { extensions?: unknown };
  const isExtension = (one: unknown): boolean => typeof one === 'string' && /^\.?[\w+-][\w.+-]*$/.test(one);
  return Array.isArray(extensions) && extensions.length > 0 && extensions.every(isExtension) && !Object.keys(others)[0];
}

/** @internal Checks a new argument's `complete`, and notes that there may be questions if it is a function. */
export function admitCompletion(action: Action): void {
  const { complete = false } = action[SETTINGS];
  if (typeof complete === 'function') hasCompleters = true;
  else if (complete && complete !== 'directories' && !listsExtensions(complete)) {
    const forms = "'directories', { extensions: ['png'] }, false or a function";
    throw new TypeError(`${labelOf(action)}: complete must be ${forms}`);
  }
}

/** @internal Whether a completion script may have started this process. */
export function mayBeAsked({ hasLoaders }: Definition): boolean {
  return (hasCompleters || hasLoaders) && host.variable(QUESTION_VARIABLE) !== undefined;
}
