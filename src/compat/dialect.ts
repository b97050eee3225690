// Which version of npm argparse a parser was written for, as far as its declarations have shown.
import { type Definition, rootOf } from '../model/definition';

/** By outermost parser. The first declaration that only one side could have made decides. */
export const dialects = new WeakMap<Definition, 'version-1' | 'later'>();

export function noteDialect(definition: Definition, dialect: 'version-1' | 'later'): void {
  const root = rootOf(definition);
  if (!dialects.has(root)) dialects.set(root, dialect);
}
