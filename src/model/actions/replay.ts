import type { ArgumentParser } from '../parser-types';
import { SUPPRESS } from '../../support/constants';
import type { Namespace } from '../namespace';
import { labelOf } from '../naming';
import { declareKind } from '../traits';
import { Action, checkOptions, type Occurrence, type UnparseContext } from './action';
import type { ActionOptions } from './options';

const KEYS = ['optionStrings', 'dest', 'default', 'help', 'deprecated', 'metavar', 'global', 'complete'];

/** `action: 'replay'`: names a file from `effectiveRun()`, which gives the values that are not typed beside it. */
export class ReplayAction extends Action {
  /** The project's folder. Paths inside the saved one are taken inside this one. */
  root: string | undefined;

  constructor({ root, ...options }: ActionOptions) {
    const help = 'repeat the run saved in FILE; other arguments replace its values';
    super({ metavar: 'FILE', help, ...checkOptions(options, KEYS), dest: SUPPRESS, default: SUPPRESS, env: false });
    if (this.optionStrings.length === 0) throw new TypeError(`${labelOf(options)}: a replay needs a flag`);
    if (root !== undefined && (typeof root !== 'string' || root === ''))
      throw new TypeError(`${labelOf(options)}: root must be the path of a folder`);
    this.root = root;
  }

  /** The file has been read by now, since it decides which other actions run. */
  override call(_parser?: ArgumentParser, _namespace?: Namespace, _values?: unknown, _optionString?: string): void {}

  /** The file's values appear as ordinary options, so the file itself is left out. */
  override unparse(_namespace: Namespace, _context?: UnparseContext): Occurrence[] {
    return [];
  }
}

declareKind(ReplayAction, 'replay');
