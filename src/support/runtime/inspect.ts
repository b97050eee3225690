// Node's one-line spelling of a value, for messages where there is no `util.inspect`.

const MAX_DEPTH = 2;
const MAX_ITEMS = 100;
const CUSTOM = Symbol.for('nodejs.util.inspect.custom');

function stringText(text: string): string {
  const json = JSON.stringify(text);
  return text.includes("'") ? json : `'${json.slice(1, -1).replaceAll('\\"', '"')}'`;
}

function listed<Item>(brackets: string, items: Item[], show: (item: Item) => string): string {
  const texts = items.slice(0, MAX_ITEMS).map(show);
  if (items.length > MAX_ITEMS) texts.push(`... ${items.length - MAX_ITEMS} more items`);
  return texts.length === 0 ? brackets : `${brackets[0]} ${texts.join(', ')} ${brackets[1]}`;
}

function objectText(value: object, depth: number): string {
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof RegExp || value instanceof Error || value instanceof URL) return String(value);
  const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name ?? 'Object';
  if (depth < 0) return `[${name}]`;
  // A namespace masks its secrets in this method.
  if (CUSTOM in value) return String((value[CUSTOM] as (depth: number, options: object) => unknown)(depth, {}));
  const show = (item: unknown): string => inspect(item, { depth: depth - 1 });
  if (Array.isArray(value)) return listed('[]', value, show);
  if (value instanceof Set) return `Set(${value.size}) ${listed('{}', [...value], show)}`;
  if (value instanceof Map)
    return `Map(${value.size}) ${listed('{}', [...value], (pair) => pair.map(show).join(' => '))}`;
  const field = ([key, item]: [string, unknown]): string =>
    `${/^[A-Za-z_]\w*$/.test(key) ? key : stringText(key)}: ${show(item)}`;
  return (name === 'Object' ? '' : `${name} `) + listed('{}', Object.entries(value), field);
}

export function inspect(value: unknown, options: { depth?: number | null } = {}): string {
  if (typeof value === 'string') return stringText(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return value.name ? `[Function: ${value.name}]` : '[Function (anonymous)]';
  if (typeof value === 'object' && value !== null) return objectText(value, options.depth ?? MAX_DEPTH);
  return Object.is(value, -0) ? '-0' : String(value);
}
