import { SUPPRESS } from '../../support/constants';
import { setValue } from '../../support/properties';
import type { Namespace } from '../namespace';
import { labelOf } from '../naming';
import type { ArgumentParser } from '../parser-types';
import { declareKind } from '../traits';
import { Action, checkOptions, type Occurrence, type UnparseContext } from './action';
import type { ActionOptions } from './options';

const KEYS = ['optionStrings', 'dest', 'default', 'help', 'deprecated', 'env', 'metavar', 'global', 'complete'];

/** `action: 'config'`: names a file of values for the other arguments. Its path is stored only under a given `dest`. */
export class ConfigAction extends Action {
  /** Turns the file's text into an object; without it, the file is JSON. */
  load: ((text: string, path: string) => unknown) | undefined;
  /** What a relative path in the file is relative to: the working directory, or that file. */
  relativePaths: 'cwd' | 'file';

  constructor({ load, relativePaths = 'cwd', ...options }: ActionOptions) {
    super({ metavar: 'FILE', ...checkOptions(options, KEYS) });
    if (load !== undefined && typeof load !== 'function')
      throw new TypeError(`${labelOf(options)}: load must be a function`);
    if (![this.default ?? []].flat().every((path) => typeof path === 'string')) {
      throw new TypeError(`${labelOf(options)}: the default must be the path of a file, or a list of paths`);
    }
    if (relativePaths !== 'cwd' && relativePaths !== 'file') {
      throw new TypeError(`${labelOf(options)}: relativePaths must be 'cwd' or 'file'`);
    }
    if (this.optionStrings.length === 0) throw new TypeError(`${labelOf(options)}: a config file needs a flag`);
    this.load = load;
    this.relativePaths = relativePaths;
  }

  /** The file is read later, once the command line has had its say. */
  override call(_parser: ArgumentParser, namespace: Namespace, values: unknown, _optionString?: string): void {
    if (this.dest !== SUPPRESS) setValue(namespace, this.dest, values);
  }

  /** The file's values appear as ordinary options, so the file itself is left out. */
  override unparse(_namespace: Namespace, _context?: UnparseContext): Occurrence[] {
    return [];
  }
}

declareKind(ConfigAction, 'config');
