// What a value was like at one moment, at any depth.
import { setValue } from '../support/properties';
import { builtinParts } from './parts';
import { hasState, isInstance, isPlainObject, ownText, tagOf } from './shape';

/** In place of an instance that has changed since: its private state cannot be put back. */
export class Lost {
  constructor(readonly original: object) {}
}

/** The text by which an instance shows its state; undefined if it has none. */
function textOf(object: object): string | undefined {
  return isInstance(object) ? ownText(object) : undefined;
}

/** Adds an object's state to `parts`. An instance with a text fills its caches in as it is read, so unset fields do not count. */
function addParts(object: object, parts: unknown[], text: string | undefined): void {
  const fields = object as Record<string, unknown>;
  const items = Array.isArray(object)
    ? object
    : Object.getPrototypeOf(object) === Object.prototype
      ? undefined
      : builtinParts(object);
  if (items) {
    for (let index = 0; index < items.length; index++) parts.push(items[index]);
    return;
  }
  if (text !== undefined) parts.push(text);
  for (const key in fields) {
    const field = fields[key];
    if (text === undefined || field != null) parts.push(key, field);
  }
}

/** An object with this many parts is costly to visit twice, even if it leads no further. */
const MANY_PARTS = 32;

/**
 * Lists each object in a value with its parts, and copies none: that takes a fraction of the time that it took to make
 * them. It loops, since data may nest deeper than the stack.
 */
export class Snapshot {
  private readonly objects: object[];
  /** Where each object's parts end. */
  private readonly ends: number[] = [];
  private readonly parts: unknown[] = [];
  private readonly texts = new Map<object, string>();

  constructor(readonly original: object) {
    const { parts, ends } = this;
    const objects = (this.objects = [original]);
    const visited = new Set<object>();
    for (let index = 0; index < objects.length; index++) {
      const object = objects[index];
      const [start, count] = [parts.length, objects.length];
      const text =
        Array.isArray(object) || Object.getPrototypeOf(object) === Object.prototype || builtinParts(object)
          ? undefined
          : textOf(object);
      if (text !== undefined) this.texts.set(object, text);
      addParts(object, parts, text);
      ends.push(parts.length);
      if (visited.has(object)) continue;
      for (let at = start; at < parts.length; at++) {
        const part = parts[at];
        // The helpers of an instance with a text, such as its locale, have caches too.
        if (hasState(part) && !visited.has(part) && (text === undefined || !isInstance(part))) objects.push(part);
      }
      if (objects.length > count || parts.length - start > MANY_PARTS) visited.add(object);
    }
  }

  /** The value as it was: the original itself if nothing in it has changed. */
  restored(): unknown {
    const changed = new Set(this.objects.filter((_, index) => !this.isIntact(index)));
    return changed.size === 0 ? this.original : this.rebuilt(changed);
  }

  /** Whether the original has changed in a way that its text does not show. */
  hidesChange(): boolean {
    const text = this.texts.get(this.original);
    return text !== undefined && text === textOf(this.original) && this.restored() !== this.original;
  }

  private partsAt(index: number): unknown[] {
    return this.parts.slice(this.ends[index - 1] ?? 0, this.ends[index]);
  }

  private isIntact(index: number): boolean {
    const object = this.objects[index];
    const before = this.partsAt(index);
    const now: unknown[] = [];
    if (!this.texts.has(object)) addParts(object, now, undefined);
    else now.push(textOf(object), ...pairsOf(before.slice(1)).flatMap(([key]) => [key, object[key as never]]));
    return before.length === now.length && before.every((part, at) => Object.is(part, now[at]));
  }

  /** Copies what has changed, and all that holds it. */
  private rebuilt(changed: Set<object>): unknown {
    const partsOf = new Map(this.objects.map((object, index) => [object, this.partsAt(index)]));
    const holders = new Map<unknown, object[]>(this.objects.map((object) => [object, []]));
    for (const [object, parts] of partsOf) for (const part of parts) holders.get(part)?.push(object);
    for (const object of changed) for (const holder of holders.get(object)!) changed.add(holder);

    const copies = new Map<unknown, object>(
      [...changed].map((object) => [object, emptyCopy(object, partsOf.get(object)!)]),
    );
    for (const object of changed)
      fill(
        copies.get(object)!,
        partsOf.get(object)!.map((part) => copies.get(part) ?? part),
      );
    return copies.get(this.original);
  }
}

function pairsOf(parts: readonly unknown[]): [unknown, unknown][] {
  return Array.from({ length: parts.length / 2 }, (_, index) => [parts[2 * index], parts[2 * index + 1]]);
}

function emptyCopy(object: object, [first]: readonly unknown[]): object {
  if (!isInstance(object)) return Array.isArray(object) ? [] : {};
  const tag = tagOf(object);
  if (tag === 'Date' || tag === 'URL') return tag === 'Date' ? new Date(first as number) : new URL(first as string);
  return tag === 'Set' ? new Set() : tag === 'Map' ? new Map() : new Lost(object);
}

function fill(copy: object, parts: readonly unknown[]): void {
  if (Array.isArray(copy)) for (const part of parts) copy.push(part);
  else if (copy instanceof Set) for (const part of parts) copy.add(part);
  else if (copy instanceof Map) for (const [key, part] of pairsOf(parts)) copy.set(key, part);
  else if (isPlainObject(copy)) for (const [key, part] of pairsOf(parts)) setValue(copy, key as string, part);
}
