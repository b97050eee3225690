/** What `run(argv, { ask })` wants to know. */
export interface Question {
  /** The key of the result. It is `command` for subcommands without one, and `a|b` for a choice among arguments. */
  readonly dest: string;
  /** The argument as the user knows it, such as `--port` or `file`. */
  readonly name: string;
  /** Its text in help. */
  readonly help: string | undefined;
  /** The words to choose from, if there are only those. */
  readonly choices: string[] | undefined;
  /** Whether the answer should be hidden while it is typed. */
  readonly secret: boolean;
  /** Whether the answer may be a list of words. */
  readonly multiple: boolean;
  /** Why the previous answer was refused. */
  readonly problem?: string;
}

/** A word or a list of words. Undefined means that none will come, and a symbol that the user has cancelled. */
export type Answer = string | readonly string[] | undefined | symbol;

/** Asks the user one question. */
export type Ask = (question: Question) => Answer | PromiseLike<Answer>;

/** The options of `run`. */
export interface RunOptions {
  /** Asks for what is required and missing: with `true` on the terminal, and else through this function. */
  ask?: boolean | Ask;
}

/** @internal An `Ask` that can also show a note beside each choice. */
export type Asker = (question: Question, notes?: ReadonlyMap<string, string | undefined>) => ReturnType<Ask>;
