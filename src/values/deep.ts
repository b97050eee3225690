// Looks inside values, to remember and to compare them. A parse of plain values never loads it.
import { Lost, Snapshot } from './deep-snapshot';
import { builtinParts } from './parts';
import { hasState, isFlatList, isPlainObject, ownText, tagOf } from './shape';

export function deepSnapshot(value: object): unknown {
  return new Snapshot(value);
}

/** The object that a snapshot was taken of; any other value is itself. */
export function originalOf(value: unknown): unknown {
  return value instanceof Snapshot || value instanceof Lost ? value.original : value;
}

/** The value that a snapshot stands for. */
export function restored(snapshot: unknown): unknown {
  if (snapshot instanceof Snapshot) return snapshot.restored();
  return Array.isArray(snapshot) ? snapshot.map(restored) : snapshot;
}

/** An instance may keep its state in private fields, so two are alike only if they can show it. */
function partsOf(value: object): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  const builtin = builtinParts(value);
  if (builtin) return [tagOf(value), ...builtin];
  const text = ownText(value);
  if (text === undefined && !isPlainObject(value)) return undefined;
  const parts: unknown[] = [tagOf(value), text];
  for (const key of Object.keys(value).sort()) parts.push(key, (value as Record<string, unknown>)[key]);
  return parts;
}

/** Deep equality of values or their snapshots. `isSame` compares the primitives, so 0 and -0 differ. */
export function sameValue(one: unknown, other: unknown, isSame = Object.is): boolean {
  if (!hasState(one) || !hasState(other)) return isSame(one, other);
  if (isFlatList(one) && Array.isArray(other)) {
    return one.length === other.length && one.every((item, index) => isSame(item, other[index]));
  }
  const compared = new Map<object, Set<object>>();
  const pairs: object[][] = [[one, other]];
  for (const pair of pairs) {
    const [left, right] = pair.map((side) => (side instanceof Snapshot ? (side.restored() as object) : side));
    if (left === right || (left instanceof Lost && right instanceof Lost && left.original === right.original)) continue;
    const [leftParts, rightParts] = [partsOf(left), partsOf(right)];
    if (!leftParts || leftParts.length !== rightParts?.length || Array.isArray(left) !== Array.isArray(right))
      return false;
    for (let index = 0; index < leftParts.length; index++) {
      const [part, otherPart] = [leftParts[index], rightParts[index]];
      if (!hasState(part) || !hasState(otherPart)) {
        if (!isSame(part, otherPart)) return false;
      } else if (!compared.get(part)?.has(otherPart)) {
        compared.set(part, (compared.get(part) ?? new Set()).add(otherPart));
        pairs.push([part, otherPart]);
      }
    }
  }
  return true;
}

/** A snapshot of a result's value. `known` has those of the objects that converters made, which are not taken again. */
export function snapshotAmong(value: object, known: ReadonlyMap<unknown, unknown>): unknown {
  const isKnown = (item: unknown): boolean =>
    known.has(item) || (Array.isArray(item) && item.some((one) => known.has(one)));
  if (known.has(value) || !Array.isArray(value) || !value.some(isKnown)) return known.get(value) ?? new Snapshot(value);
  return value.map((item: unknown) => (hasState(item) ? snapshotAmong(item, known) : item));
}
