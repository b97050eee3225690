import { WALKER } from './walker';

/** What a shell's script is made of. */
export interface ScriptParts {
  readonly prog: string;
  /** For the script's function. No two commands get the same, so their scripts can be loaded side by side. */
  readonly name: string;
  /** What the walker reads. */
  readonly table: string;
  /** The one argument that the program gets when it is asked. Undefined if it has no completer. */
  readonly askingFlag: string | undefined;
}

/** For the Unix shells: the pipeline that runs the walker, to which the typed words are added. */
export function walkCommand(table: string, quote: (text: string) => string): string {
  // Plain single quotes do, since the only control characters left are the table's tabs and line breaks.
  return `printf %s ${quote(table)} | command awk ${quote(WALKER)}`;
}
