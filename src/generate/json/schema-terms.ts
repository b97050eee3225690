// The part of JSON Schema that is used here. It is draft 7, which editors know best, in the style that ajv's strict
// mode asks for: no unknown keywords, and no list of types but for adding `null`.
import type { Json } from './values';

/** A JSON Schema, in draft 7. */
export interface JsonSchema {
  $schema?: string;
  $ref?: string;
  title?: string;
  description?: string;
  default?: Json;
  deprecated?: boolean;
  type?: string | string[];
  enum?: Json[];
  anyOf?: JsonSchema[];
  pattern?: string;
  minimum?: number;
  maximum?: number;
  items?: JsonSchema;
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, JsonSchema>;
  patternProperties?: Record<string, JsonSchema>;
  propertyNames?: JsonSchema;
  additionalProperties?: JsonSchema | false;
  not?: JsonSchema;
}

export const ANYTHING: JsonSchema = {};

function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

export function among(values: readonly Json[]): JsonSchema {
  return values.length > 0 ? { enum: distinct(values) } : { not: {} };
}

/** Any of the schemas, with their lists of values merged into one. */
export function either(...schemas: (JsonSchema | false)[]): JsonSchema {
  const all = schemas.flatMap((one) => (one && !one.not ? (one.anyOf ?? [one]) : []));
  if (all.includes(ANYTHING)) return ANYTHING;
  const values = all.flatMap((one) => one.enum ?? []);
  const others = distinct(all.filter((one) => !one.enum));
  const ways = values.length > 0 || others.length === 0 ? [among(values), ...others] : others;
  return ways.length > 1 ? { anyOf: ways } : ways[0];
}

export const literal = (text: string): string => text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');

/** Matches exactly these texts. Editors suggest what is listed, and never what a pattern matches. */
export function patternFor(texts: readonly string[]): string {
  return `^(?:${texts.map(literal).join('|')})$`;
}
