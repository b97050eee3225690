/** What a shell's script is made of. */
export interface ScriptParts {
  readonly prog: string;
  readonly quotedProg: string;
  /** For the script's function. No two commands get the same, so their scripts can be loaded side by side. */
  readonly name: string;
  /** The pipeline that runs the walker, to which the typed words are added. */
  readonly walk: string;
}
