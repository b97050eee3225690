/** The options of `effectiveArgv`. */
export interface UnparseOptions<Args = object> {
  /** The values to express. The default is the live result of the last parse. */
  namespace?: Args;
  /** With false, only what differs from the defaults is printed. */
  defaults?: boolean;
  /** Dests to leave out. */
  omit?: readonly string[];
  /** Leaves out what cannot be expressed instead of throwing. A printed line names it in a closing comment. */
  lenient?: boolean;
}

/** The options of `effectiveInvocation`. */
export interface InvocationOptions<Args = object> extends UnparseOptions<Args> {
  /** One argument a line, with continuations. */
  pretty?: boolean;
  /** The spaces by which each level of the pretty form is indented. The default is 4. */
  indent?: number;
  /** The shell to quote for. The default is `'posix'`, which covers bash, dash and zsh. */
  shell?: 'posix' | 'fish' | 'powershell';
  /** The start of the line, printed as given. The default is the parser's `prog`. */
  prog?: string;
  /** Prints the values of `secret` arguments. */
  revealSecrets?: boolean;
}
