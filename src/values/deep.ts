// Looks inside values, to copy and to compare them. A parse of plain values never loads it.
import { hasState, isFlatList, isPlainObject, ownText, tagOf } from './shape';

/** The state of an object at one moment. */
class Frozen {
  constructor(
    readonly original: object,
    readonly parts: unknown[],
  ) {}
}

function checksum(view: ArrayBufferView): number {
  let sum = 0;
  for (const byte of new Uint8Array(view.buffer, view.byteOffset, view.byteLength))
    sum = (Math.imul(sum, 31) + byte) | 0;
  return sum;
}

/** The values that make up an object, one level deep. */
function partsOf(value: object): unknown[] {
  if (value instanceof Frozen) return value.parts;
  if (Array.isArray(value)) return value;
  const tag = tagOf(value);
  if (tag === 'Date') return [tag, (value as Date).getTime()];
  if (tag === 'URL') return [tag, (value as URL).href];
  if (tag === 'Map' || tag === 'Set') return [tag, ...(value as Iterable<unknown>)];
  if (ArrayBuffer.isView(value)) return [tag, value.byteLength, checksum(value)];
  const parts: unknown[] = [tag, ownText(value)];
  for (const key of Object.keys(value).sort()) parts.push(key, (value as Record<string, unknown>)[key]);
  return parts;
}

/** Arrays stay arrays; it loops, since data may nest deeper than the stack. */
export function deepSnapshot(value: object): unknown {
  const copies = new Map<object, unknown>();
  const top: unknown[] = [value];
  const unfinished = [top];
  for (const parts of unfinished) {
    parts.forEach((part, index) => {
      if (!hasState(part)) return;
      if (!copies.has(part)) {
        const inner = partsOf(part).slice();
        copies.set(part, Array.isArray(part) ? inner : new Frozen(part, inner));
        unfinished.push(inner);
      }
      parts[index] = copies.get(part);
    });
  }
  return top[0];
}

/** The object that a snapshot was taken of; any other value is itself. */
export function originalOf(value: unknown): unknown {
  return value instanceof Frozen ? value.original : value;
}

/** An instance may keep its state in private fields, so two are alike only if they can show it. */
function showsState(value: object): boolean {
  return (
    Array.isArray(value) || isPlainObject(value) || /^(Map|Set)$/.test(tagOf(value)) || ownText(value) !== undefined
  );
}

/** Deep equality of a value or snapshot and a value. As for `Object.is`, 0 and -0 differ. */
export function sameValue(before: unknown, now: unknown): boolean {
  if (!hasState(before) || !hasState(now)) return Object.is(before, now);
  if (isFlatList(before) && Array.isArray(now)) {
    return before.length === now.length && before.every((item, index) => Object.is(item, now[index]));
  }
  const compared = new Map<object, Set<object>>();
  const pairs: [object, object][] = [[before, now]];
  for (const [left, right] of pairs) {
    if (left === right) continue;
    const original = originalOf(left) as object;
    if (Array.isArray(left) !== Array.isArray(right) || (original !== originalOf(right) && !showsState(original)))
      return false;
    const leftParts = partsOf(left);
    const rightParts = partsOf(right);
    if (leftParts.length !== rightParts.length) return false;
    for (let index = 0; index < leftParts.length; index++) {
      const one = leftParts[index];
      const other = rightParts[index];
      if (!hasState(one) || !hasState(other)) {
        if (!Object.is(one, other)) return false;
      } else if (!compared.get(one)?.has(other)) {
        compared.set(one, (compared.get(one) ?? new Set()).add(other));
        pairs.push([one, other]);
      }
    }
  }
  return true;
}
