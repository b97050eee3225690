/** A command line to show in help and generated pages. */
export interface Example {
  /** The words that follow the name of the program or subcommand, unquoted. */
  argv: readonly string[];
  /** What the line does. */
  help?: string;
}

function isExample(example: unknown): boolean {
  const { argv, help = '', ...others } = (example ?? {}) as Partial<Record<keyof Example, unknown>>;
  const hasWords = Array.isArray(argv) && argv.every((word) => typeof word === 'string');
  return hasWords && typeof help === 'string' && Object.keys(others).length === 0;
}

/** @internal Checks only the shape, since the arguments that the words are for are added later. */
export function checkedExamples(examples: readonly Example[] | undefined): readonly Example[] | undefined {
  if (examples == null) return undefined;
  if (Array.isArray(examples) && examples.every(isExample)) return examples;
  throw new TypeError("examples must be a list such as [{ argv: ['--jobs', '4'], help: 'use four cores' }]");
}
