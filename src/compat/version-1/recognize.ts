// Tells the parsers that get version 1's meanings from those that only use its names, as version 2 allows.
import { type Definition, rootOf } from '../../model/definition';
import { dialects } from '../dialect';

/** Outermost parsers with a sign that either version allows, such as the option `version`. */
const likely = new WeakSet<Definition>();

export function presumeVersion1(definition: Definition): void {
  likely.add(rootOf(definition));
}

export function isVersion1(definition: Definition): boolean {
  const root = rootOf(definition);
  return dialects.has(root) ? dialects.get(root) === 'version-1' : likely.has(root);
}
