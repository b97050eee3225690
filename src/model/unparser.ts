// What actions need from unparsing, which stands above them. The parser hands it in.
import type { Action, Occurrence, UnparseContext } from './actions/action';
import type { Definition } from './definition';

/** What the inverse of a built-in action works with. */
export interface Inversion {
  readonly value: unknown;
  readonly start: unknown;
  readonly isWanted: boolean;
  readonly isShared: boolean;
  wordsFor(value: unknown): string[] | undefined;
  wordsForConst(value: unknown): string[] | undefined;
  wordsForSpread(items: readonly unknown[]): (string[] | undefined)[];
  addedItems(): unknown[] | undefined;
  occurrences(lists: readonly (string[] | undefined)[] | undefined, flag?: string): Occurrence[];
  decline(problem?: string): Occurrence[];
  replay(): Occurrence[];
}

interface Unparser {
  contextFor(action: Action, namespace: object, given: UnparseContext | undefined): Inversion;
  subcommandWords(definition: Definition, namespace: object, defaults?: boolean): string[];
}

let load: () => Unparser;

export function provideUnparser(loader: () => Unparser): void {
  load = loader;
}

export function unparser(): Unparser {
  return load();
}
