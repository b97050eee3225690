/** The options of `effectiveArgv`. */
export interface UnparseOptions<Args = object> {
  /** The values to express. The default is the live result of the last parse. */
  namespace?: Args;
  /** With false, only what differs from the defaults is printed. */
  defaults?: boolean;
  /** Dests to leave out. */
  omit?: readonly string[];
  /** For a value that no words give, keeps what was typed or leaves it out. A closing comment names it, and what is assumed. */
  lenient?: boolean;
  /** Also throws for a value that is only assumed: one that rests on a default which the line does not state. */
  strict?: boolean;
  /**
   * Takes the values as the parse left them, whatever the program has done to them since. With `'filled'`, those that
   * the parse left absent are taken as they are now, such as a seed that the program has drawn.
   */
  asParsed?: boolean | 'filled';
  /** Values to take in place of the result's own. */
  changes?: Partial<Args>;
  /** With true, a printed line shows secrets. With false, `effectiveArgv` leaves out those that came from a variable. */
  revealSecrets?: boolean;
}

/** The options of `effectiveInvocation`. */
export interface InvocationOptions<Args = object> extends UnparseOptions<Args> {
  /** One argument a line, with continuations. */
  pretty?: boolean;
  /** The spaces by which each level of the pretty form is indented. The default is 4. */
  indent?: number;
  /** The shell to quote for. `'posix'` covers bash, dash and zsh. It is the default, except on Windows. */
  shell?: 'posix' | 'fish' | 'powershell' | 'cmd';
  /** The start of the line, printed as given. The default is the parser's `prog`. */
  prog?: string;
  /** Gives a line that runs when pasted in any folder: `cd`, then the runtime, its own flags and the script. */
  standalone?: boolean;
}
