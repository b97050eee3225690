// Values that were built by hand may name an argument by its flag, where the result has its dest.
import { definitionTree } from '../model/definition';
import { isSteering } from '../model/traits';
import { Refusal } from '../model/unparser';
import { getValue, hasValue } from '../model/values';
import { quoted } from '../support/text/show';
import { argumentDests, argumentsOf, type Request } from './request';

function looseName(name: string): string {
  return name.replace(/[-_]/g, '').toLowerCase();
}

/** Refuses `{ 'dry-run': true }` in place of `dry_run`, which would be ignored as a key that no argument owns. */
export function misspeltKey({ root, namespace, omitted, ledger }: Request): Refusal | undefined {
  const known = argumentDests(root);
  for (const { defaults } of definitionTree(root)) for (const key of defaults.keys()) known.add(key);
  const keys = Object.keys(namespace).filter(
    (key) => !known.has(key) && !omitted.has(key) && getValue(namespace, key) != null && !ledger?.entry(key).isLeft,
  );
  const byName = new Map(keys.map((key) => [looseName(key), key]));
  for (const action of keys.length > 0 ? argumentsOf(root) : []) {
    const { dest, optionStrings } = action;
    if (isSteering(action) || hasValue(namespace, dest) || omitted.has(dest)) continue;
    const names = [dest, ...optionStrings.filter((flag) => flag.length > 2)];
    const key = names.map((name) => byName.get(looseName(name))).find(Boolean);
    if (key !== undefined)
      return new Refusal(dest, `the values have it as ${quoted(key)}, but its key is ${quoted(dest)}`);
  }
  return undefined;
}
