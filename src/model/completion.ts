/** Gives the values that may follow. `partial` is the word so far, and `args` holds what was typed before it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a half-typed line has no exact type
export type Completer = (partial: string, args: Record<string, any>) => Iterable<string> | Promise<Iterable<string>>;

/** What a shell offers for an argument's value: folders, some files, nothing, or whatever a function gives. */
export type Completion = 'directories' | { readonly extensions: readonly string[] } | false | Completer;
