/** A command line to show in help and generated pages. */
export interface Example {
  /** The words that follow the name of the program or subcommand, unquoted. */
  argv: readonly string[];
  /** What the line does. */
  help?: string;
}
