// Actions that steer the run. They store nothing and are never part of an effective line.
import { SUPPRESS } from '../../support/constants';
import { host } from '../../support/host';
import { abortParse, currentParse } from '../current-parse';
import { CREATE_FORMATTER } from '../definition';
import type { Namespace } from '../namespace';
import type { ArgumentParser } from '../parser-types';
import { declareKind } from '../traits';
import { Action, checkOptions, type Occurrence, type UnparseContext } from './action';
import type { ActionOptions } from './options';

const KEYS = ['optionStrings', 'dest', 'default', 'help', 'deprecated', 'global'];

function flagOptions(options: ActionOptions, help?: string): ActionOptions {
  return { default: SUPPRESS, help, ...checkOptions(options, KEYS), nargs: 0 };
}

/** `action: 'help'`: prints the help and exits. */
export class HelpAction extends Action {
  constructor(options: ActionOptions) {
    super(flagOptions(options));
  }

  override call(parser: ArgumentParser, _namespace?: Namespace, _values?: unknown, _optionString?: string): void {
    abortParse();
    parser.printHelp();
    parser.exit();
  }

  override unparse(_namespace: Namespace, _context?: UnparseContext): Occurrence[] {
    return [];
  }
}

/** `action: 'version'`: prints `version` and exits. */
export class VersionAction extends Action {
  /** The text to print, in which `%(prog)s` is filled in. */
  version: string | undefined;

  constructor({ version, ...options }: ActionOptions) {
    super(flagOptions(options, "show program's version number and exit"));
    this.version = version;
  }

  override call(parser: ArgumentParser, _namespace?: Namespace, _values?: unknown, _optionString?: string): void {
    abortParse();
    const formatter = parser[CREATE_FORMATTER]();
    formatter.addText(this.version ?? (parser as { version?: string }).version);
    parser.printMessage(formatter.formatHelp(), host.stdout());
    parser.exit();
  }

  override unparse(_namespace: Namespace, _context?: UnparseContext): Occurrence[] {
    return [];
  }
}

/** `action: 'invocation'`: a dry run. Once the whole parse has succeeded, prints the effective line and exits. */
export class InvocationAction extends Action {
  constructor(options: ActionOptions) {
    super(flagOptions(options, 'print the command line that repeats this run and exit'));
  }

  override call(_parser?: ArgumentParser, _namespace?: Namespace, _values?: unknown, _optionString?: string): void {
    currentParse()?.makeDryRun(this);
  }

  override unparse(_namespace: Namespace, _context?: UnparseContext): Occurrence[] {
    return [];
  }
}

/** @internal Whether it is help or the version, after which nothing more of a line is looked at. */
export function exitsAtOnce(action: Action): boolean {
  return action instanceof HelpAction || action instanceof VersionAction;
}

for (const actionClass of [HelpAction, VersionAction, InvocationAction]) declareKind(actionClass, 'control');
