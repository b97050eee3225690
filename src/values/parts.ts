// The values that make up an object, one level deep.
import { tagOf } from './shape';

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
