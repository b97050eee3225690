import type { Adapter } from './spelling';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it stands for the methods of any class
export type Method = (this: any, ...args: any[]) => any;

/** What the two names of one method share. */
export interface Twins {
  readonly snake: string;
  /** The library's own method. */
  original: Method;
  readonly adapt: Adapter | undefined;
  /** The object whose overrides have yet to reach `original`, and their names. */
  running: { readonly self: object; readonly names: readonly PropertyKey[] } | undefined;
}

/** By the functions that the library has under such names. Any other function there is the program's. */
export const twinsOf = new WeakMap<object, Twins>();
