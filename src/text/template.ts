// Python's `%(name)s` placeholders. A percent sign that starts none, as in `50% of`, stays as it is.
import { inspected, plainText } from './show';

const PLACEHOLDER = /%(?:%|\(([^()]*)\)([-+0 #]*)(\d{0,3})(?:\.(\d{1,2}))?([srdifx]))/g;

/** The names that a template asks for. */
export function placeholdersIn(template: string): string[] {
  return [...template.matchAll(PLACEHOLDER)].flatMap(([, name]) => name ?? []);
}

function convert(value: unknown, conversion: string, precision: string | undefined): string {
  if (conversion === 'r') return inspected(value);
  if (conversion === 's' || typeof value !== 'number')
    return plainText(value).slice(0, precision ? Number(precision) : undefined);
  if (conversion === 'f') return value.toFixed(Number(precision ?? 6));
  return Math.trunc(value).toString(conversion === 'x' ? 16 : 10);
}

/** Fills in a template. A name that `values` lacks is left standing. */
export function fillTemplate(template: string, values: Readonly<Record<string, unknown>>): string {
  return template.replace(
    PLACEHOLDER,
    (whole, name?: string, flags = '', width = '', precision?: string, conversion = 's') => {
      if (name === undefined) return '%';
      if (!Object.hasOwn(values, name)) return whole;
      const text = convert(values[name], conversion as string, precision);
      if ((flags as string).includes('-')) return text.padEnd(Number(width));
      return text.padStart(Number(width), (flags as string).includes('0') && conversion !== 's' ? '0' : ' ');
    },
  );
}
