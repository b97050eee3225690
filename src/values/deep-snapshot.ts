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

function isOrdinary(object: object): boolean {
  return Array.isArray(object) || Object.getPrototypeOf(object) === Object.prototype;
}

/** Writes the items of a list, or the keys and values of an object, from `start` on. Returns where they end. */
function writeParts(object: object, parts: unknown[], start: number): number {
  let end = start;
  if (Array.isArray(object)) {
    for (let index = 0; index < object.length; index++) parts[end++] = object[index];
    return end;
  }
  for (const key in object) {
    parts[end++] = key;
    parts[end++] = object[key as never];
  }
  return end;
}

/** Adds the objects among the parts to `found`, and returns how many parts there are. */
function addInner(object: object, found: object[], hasText: boolean): number {
  let count = 0;
  if (Array.isArray(object)) {
    for (; count < object.length; count++) {
      const part: unknown = object[count];
      // The helpers of an instance with a text, such as its locale, have caches too.
      if (hasState(part) && !(hasText && isInstance(part))) found.push(part);
    }
    return count;
  }
  for (const key in object) {
    const part: unknown = object[key as never];
    if (hasState(part)) found.push(part);
    count += 2;
  }
  return count;
}

/** An instance with a text fills its caches in as it is read, so unset fields do not count. */
function partsWithText(object: object, text: string): unknown[] {
  const parts: unknown[] = [text];
  for (const key in object) if (object[key as never] != null) parts.push(key, object[key as never]);
  return parts;
}

/** An object with this many parts is costly to visit twice, even if it leads no further. */
const MANY_PARTS = 32;

/**
 * Lists each object in a value with its parts, and copies none: that takes a fraction of the time that it took to make
 * them. It loops, since data may nest deeper than the stack.
 */
export class Snapshot {
  private readonly objects: object[];
  private texts: Map<object, string> | undefined = undefined;
  private readonly parts: unknown[];
  /** Where each object's parts end. A parse may keep very many snapshots of one object each, which have none. */
  private readonly ends: Uint32Array | undefined;

  constructor(readonly original: object) {
    const objects = (this.objects = [original]);
    const listed = new Map<object, unknown[]>();
    // Counted first, since growing so long a list would take longer than filling it.
    const parts = (this.parts = new Array<unknown>(this.findObjects(listed)));
    const ends = (this.ends = objects.length > 1 ? new Uint32Array(objects.length) : undefined);
    for (let index = 0, end = 0; index < objects.length; index++) {
      const object = objects[index];
      end = writeParts((listed.size > 0 && listed.get(object)) || object, parts, end);
      if (ends) ends[index] = end;
    }
  }

  /** The value as it was: the original itself if nothing in it has changed. */
  restored(): unknown {
    const changed = new Set(this.objects.filter((_, index) => !this.isIntact(index)));
    return changed.size === 0 ? this.original : this.rebuilt(changed);
  }

  /** Whether the original has changed in a way that its text does not show. */
  hidesChange(): boolean {
    const text = this.texts?.get(this.original);
    return text !== undefined && text === textOf(this.original) && this.restored() !== this.original;
  }

  /** The parts of an object that is not ordinary, unless they are just its fields. It notes the object's text. */
  private listOf(object: object): unknown[] | undefined {
    const builtin = builtinParts(object);
    const text = builtin ? undefined : textOf(object);
    if (text === undefined) return builtin;
    (this.texts ??= new Map()).set(object, text);
    return partsWithText(object, text);
  }

  /** Fills `objects`, and `listed` with what `listOf` gives. Returns the number of all parts. */
  private findObjects(listed: Map<object, unknown[]>): number {
    const { objects } = this;
    const visited = new Set<object>();
    let [total, kept] = [0, 0];
    for (let index = 0; index < objects.length; index++) {
      const object = objects[index];
      if (visited.has(object)) continue;
      objects[kept++] = object;
      const list = isOrdinary(object) ? undefined : this.listOf(object);
      if (list) listed.set(object, list);
      const hasText = list !== undefined && this.texts?.has(object) === true;
      const before = objects.length;
      const count = addInner(list ?? object, objects, hasText);
      if (objects.length > before || count > MANY_PARTS) visited.add(object);
      total += count;
    }
    objects.length = kept;
    return total;
  }

  private partsAt(index: number): unknown[] {
    return this.parts.slice(this.ends?.[index - 1] ?? 0, this.ends?.[index]);
  }

  private isIntact(index: number): boolean {
    const object = this.objects[index];
    const before = this.partsAt(index);
    const now: unknown[] = [];
    if (!this.texts?.has(object)) writeParts((!isOrdinary(object) && builtinParts(object)) || object, now, 0);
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
