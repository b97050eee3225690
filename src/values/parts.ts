// The values that make up an object.
import { hasState, isInstance, tagOf } from './shape';

function checksum({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
  const view = new DataView(buffer, byteOffset, byteLength);
  let sum = 0;
  let at = 0;
  for (; at + 4 <= byteLength; at += 4) sum = Math.imul(sum ^ (sum >>> 15), 0x01000193) ^ view.getInt32(at);
  for (; at < byteLength; at++) sum = (Math.imul(sum, 31) + view.getUint8(at)) | 0;
  return sum;
}

/** The state of a Date, URL, Map, Set or buffer, which no property shows; undefined for any other object. */
export function builtinParts(value: object): unknown[] | undefined {
  const tag = tagOf(value);
  if (tag === 'Date') return [(value as Date).getTime()];
  if (tag === 'URL') return [(value as URL).href];
  if (tag === 'Set') return [...(value as Set<unknown>)];
  if (tag === 'Map') return [...(value as Map<unknown, unknown>)].flat();
  return ArrayBuffer.isView(value) ? [value.byteLength, checksum(value)] : undefined;
}

/** What is made of a word is small, and a large value must not slow logging down. */
export const MAX_PARTS = 200;

/** The first of the primitives and instances that a value is made of. */
export function leavesOf(value: unknown): unknown[] {
  const isContainer = (part: unknown): part is object =>
    hasState(part) && (!isInstance(part) || /^(?:Set|Map)$/.test(tagOf(part)));
  const parts = [value];
  for (const part of parts) {
    if (!isContainer(part) || parts.length >= MAX_PARTS) continue;
    const inner = Array.isArray(part) ? part : (builtinParts(part) ?? Object.values(part));
    parts.push(...inner.slice(0, MAX_PARTS - parts.length));
  }
  return parts.filter((part) => !isContainer(part));
}
