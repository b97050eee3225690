// What version 1 lets pass and later versions refuse. Programs are full of it, since nothing told their authors.
import { OPTIONAL, ZERO_OR_MORE } from '../../support/constants';
import { UNKNOWN_KEY } from '../../support/errors';
import type { Options } from '../spelling';

/** Calls `attempt` without each key that it refuses. Keys are checked before anything is changed. */
export function withoutUnknownKeys<Result>(options: Options, attempt: (options: Options) => Result): Result {
  try {
    return attempt(options);
  } catch (error) {
    const key = (error as { [UNKNOWN_KEY]?: string } | undefined)?.[UNKNOWN_KEY];
    if (key === undefined || !Object.hasOwn(options, key)) throw error;
    const { [key]: _unknown, ...others } = options;
    return withoutUnknownKeys(others, attempt);
  }
}

/** Version 1 reads help only to print it, so a stray percent sign stops no run. A missing value is as good as none. */
export function tidied(options: Options): Options {
  const kept = Object.entries(options).filter(([key, value]) => value != null || key === 'help');
  const { help } = options;
  const escaped = typeof help === 'string' && { help: help.replace(/%(?:%|(?!\())/g, '%%') };
  return { ...Object.fromEntries(kept), ...escaped };
}

/** The options of an argument, in our names, without what version 1 would have ignored. */
export function tidiedArgument(given: Options, isPositional: boolean): Options {
  const options = tidied(given);
  const { action = 'store', nargs } = options;
  if (isPositional && options.required === false) delete options.required;
  if (typeof nargs === 'string' && /^\d+$/.test(nargs)) options.nargs = Number(nargs);
  if (action === 'store' || action === 'append') {
    if (nargs !== OPTIONAL) delete options.const;
    if (nargs === 0) Object.assign(options, { action: `${action}_const`, const: [] });
  }
  // Here, an explicit null keeps `setDefaults` and `argumentDefault` away.
  const takesNull = action !== 'store_true' && action !== 'store_false' && !(isPositional && nargs === ZERO_OR_MORE);
  if (given.default === null && takesNull) options.default = null;
  return options;
}
