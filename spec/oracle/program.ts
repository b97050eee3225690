// A program's definition as plain data, which this library and CPython can both build.

/** Keys are in camelCase. A class is given by its name. */
export type Options = Record<string, any>;

export type Item =
  | { argument: string[]; options: Options }
  | { group: Options; items: Item[] }
  | { exclusive: Options; items: Item[] }
  | { defaults: Options }
  | { subcommands: Options; commands: { name: string; program: Program }[] };

export interface Program {
  options: Options;
  parents?: Program[];
  items: Item[];
}

export const METHODS = ['parseArgs', 'parseKnownArgs', 'parseIntermixedArgs', 'parseKnownIntermixedArgs'] as const;

/** A program, the lines that every parse method gets, and the terminal widths to format its help for. */
export interface Case {
  program: Program;
  lines: string[][];
  widths: number[];
  color?: boolean;
  /** The files in the working directory, by name, if the program's converters work on files. */
  files?: Record<string, string>;
}

/** What a parse has done besides its result. */
export interface Effects {
  stderr: string;
  /** Each call of an author's converter or action, in order, with what it was given. */
  calls: unknown[];
  files?: Record<string, string>;
}

export type Parse = Effects &
  (
    | { values: Options; leftovers: string[] }
    | { error: string; prog: string }
    | { exit: number; prog: string }
    | { crash: string }
  );

/** `parses` is by line, then by method. `help` is by width, then by parser, parents before subcommands. */
export type Outcome = { refused: true } | { parses: Parse[][]; help: (string | null)[][] };
