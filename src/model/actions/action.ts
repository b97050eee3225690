import type { Nargs } from '../../support/constants';
import { checkKeys } from '../../support/errors';
import { type Choices, reusableChoices } from '../../values/choices';
import { inspector } from '../inspector';
import type { Namespace } from '../namespace';
import { labelOf } from '../naming';
import type { ArgumentParser } from '../parser-types';
import { SETTINGS, type Settings } from '../settings';
import { isCustom } from '../traits';
import { type Inverse, unparseAction } from '../unparser';
import type { ActionOptions } from './options';

/** One use of an argument on a command line. */
export interface Occurrence {
  /** The flag; absent for a positional. */
  optionString?: string;
  /** The words that follow it, unquoted. */
  values: string[];
}

/** What `Action.unparse` is told about the line that is being built. */
export interface UnparseContext {
  /** Whether values that are at their default should be spelt out. */
  readonly defaults: boolean;
  /** The word for one value, by the argument's `type` and `format`. Throws `UnparseError` if there is none. */
  textOf(value: unknown): string;
}

/** A class that `action` can name. Its constructor may take options of its own. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each class declares its own options
export type ActionClass = new (options: any) => Action;

/** @internal The options that every action takes. */
export const COMMON_KEYS = [
  ...['optionStrings', 'dest', 'default', 'required', 'help', 'deprecated', 'env', 'secret'],
  ...['global', 'requires', 'conflicts'],
];
const ALL_KEYS = [
  ...COMMON_KEYS,
  'nargs',
  'const',
  'type',
  'choices',
  'metavar',
  'format',
  'allowHyphenValues',
  'complete',
  'role',
  'merge',
  'delimiter',
];

/** What an argument does when it is given. Subclass it and define `call` for behaviour of your own. */
export class Action {
  /* eslint-disable @typescript-eslint/no-explicit-any -- values are whatever the author's converters make */
  /** The flags; empty for a positional. */
  optionStrings: string[];
  /** The key in the namespace. */
  dest: string;
  /** How many words it takes; undefined means one, stored as a single value. */
  nargs: Nargs | undefined;
  /** The value that a flag without words stands for. */
  const: any;
  /** The value when the argument is not given. */
  default: any;
  /** What converts each word. */
  type: any;
  /** The values that are allowed. */
  choices: Choices | undefined;
  /** Whether leaving it out is an error. */
  required: boolean;
  /** Its description in help. */
  help: string | undefined;
  /** The name of its value in help. */
  metavar: string | readonly string[] | undefined;
  /** Whether using it prints a warning. */
  deprecated: boolean;
  /** @internal */
  readonly [SETTINGS]: Settings;

  constructor(options: ActionOptions) {
    checkOptions(options, ALL_KEYS);
    this.optionStrings = options.optionStrings ?? [];
    this.dest = options.dest;
    this.nargs = options.nargs ?? undefined;
    this.const = options.const;
    this.default = options.default;
    this.type = options.type ?? (options.role && 'path');
    this.choices = reusableChoices((options.choices ?? undefined) as Choices | undefined);
    this.required = options.required ?? false;
    this.help = options.help ?? undefined;
    this.metavar = options.metavar ?? undefined;
    this.deprecated = options.deprecated ?? false;
    this[SETTINGS] = {
      format: options.format,
      env: options.env,
      secret: options.secret ?? false,
      global: options.global ?? false,
      requires: options.requires,
      conflicts: options.conflicts,
      complete: options.complete,
      allowHyphenValues: options.allowHyphenValues ?? false,
      role: options.role,
      merge: options.merge ?? false,
      delimiter: options.delimiter,
      takesPairs: false,
      negations: undefined,
      definition: undefined,
      converter: undefined,
      convertedType: undefined,
    };
  }

  /** Applies one occurrence to the namespace. `values` is converted already; `optionString` is the flag in full. */
  call(parser: ArgumentParser, namespace: Namespace, values: any, optionString?: string | null): void;
  call(): void {
    throw new Error(`${labelOf(this)}: the action's class does not define call()`);
  }
  /* eslint-enable @typescript-eslint/no-explicit-any */

  /** The inverse of `call`: the occurrences that rebuild this action's share of the namespace. This one replays the parse. */
  unparse(namespace: Namespace, context?: UnparseContext): Occurrence[] {
    return unparseAction(this, namespace, context);
  }

  /** How a flag without values appears in the usage line. */
  formatUsage(): string {
    return this.optionStrings[0];
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](depth: number | null, options: object): string {
    if (depth !== null && depth < 0) return `[${this.constructor.name}]`;
    // A subcommand's parser may lead back here, which Node does not notice across calls.
    return inspector().describeAction(this, { ...options, depth: Math.min(depth ?? 1, 1) });
  }
}

/** @internal Returns the options, once it is sure that the action takes them all. */
export function checkOptions<Options extends ActionOptions>(options: Options, known: readonly string[]): Options {
  for (const key in options) if (!known.includes(key)) checkKeys(options, known, labelOf(options));
  return options;
}

/**
 * @internal Runs a built-in action's inverse. A subclass that overrides `call` may do anything,
 * so the inverse that it inherits does not hold, and it is replayed.
 */
export function invert(
  action: Action,
  namespace: Namespace,
  given: UnparseContext | undefined,
  inverse: Inverse,
): Occurrence[] {
  return unparseAction(action, namespace, given, isCustom(action) ? undefined : inverse);
}
