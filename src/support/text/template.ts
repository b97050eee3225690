// Python's `%(name)s` placeholders. A percent sign that starts none, as in `50% of`, stays as it is.
import { inspected, plainText } from './show';

const PLACEHOLDER = /%(?:%|\(([^()]*)\)([-+0 #]*)(\d{0,3})(?:\.(\d{1,2}))?([a-zA-Z]))/g;
const NUMERIC = 'diufFeEgGoxX';

/** The names that a template asks for. */
export function placeholdersIn(template: string): string[] {
  return [...template.matchAll(PLACEHOLDER)].flatMap(([, name]) => name ?? []);
}

/** What is wrong with a help text whose placeholders stand for `prog` and these fields, if anything. */
export function problemIn(template: string, fields: object): string | undefined {
  for (const [whole, name, , , , conversion] of template.matchAll(PLACEHOLDER)) {
    if (name === undefined) continue;
    if (name !== 'prog' && !(name in fields)) return `there is no %(${name})`;
    const isText = name === 'prog' || typeof (fields as Record<string, unknown>)[name] === 'string';
    if (!(isText ? 'sr' : `sr${NUMERIC}`).includes(conversion)) return `write ${whole} as %(${name})s`;
  }
  return /%[sdr]\b/.test(template.replace(PLACEHOLDER, '')) ? 'write a percent sign as %%' : undefined;
}

/** A number that is not negative, as C's printf writes it. */
function digitsOf(value: number, conversion: string, precision = 6): string {
  if (conversion === 'f') return value.toFixed(precision);
  if (conversion === 'e') return value.toExponential(precision).replace(/(?<=[+-])\d$/, '0$&');
  if (conversion !== 'g') return Math.trunc(value).toString(conversion === 'x' ? 16 : conversion === 'o' ? 8 : 10);
  const rounded = Number(value.toPrecision(precision || 1));
  const isPlain = rounded === 0 || (rounded >= 1e-4 && rounded < 10 ** (precision || 1));
  return isPlain ? String(rounded) : digitsOf(rounded, 'e', (precision || 1) - 1).replace(/\.?0*e/, 'e');
}

function numberText(value: number, conversion: string, flags: string, width: number, precision?: number): string {
  const sign = value < 0 ? '-' : (['+', ' '].find((flag) => flags.includes(flag)) ?? '');
  const digits = digitsOf(Math.abs(value), conversion.toLowerCase(), precision);
  const padded = flags.includes('0') && !flags.includes('-') ? digits.padStart(width - sign.length, '0') : digits;
  return sign + (conversion < 'a' ? padded.toUpperCase() : padded);
}

/** Fills in a template, with `textOf` for `%(name)s` and `finish` for each field. A name that `values` lacks stays. */
export function fillTemplate(
  template: string,
  values: Readonly<Record<string, unknown>>,
  textOf: (value: unknown) => string = plainText,
  finish: (field: string) => string = String,
): string {
  return template.replace(PLACEHOLDER, (whole, ...[name, flags, width, precision, conversion]: string[]) => {
    if (name === undefined) return '%';
    if (!Object.hasOwn(values, name)) return whole;
    const value = values[name];
    const limit = precision ? Number(precision) : undefined;
    let text: string;
    if (conversion === 'r') text = inspected(value);
    else if (typeof value === 'number' && NUMERIC.includes(conversion))
      text = numberText(value, conversion, flags, Number(width), limit);
    else text = textOf(value).slice(0, conversion === 's' ? limit : undefined);
    return finish(flags.includes('-') ? text.padEnd(Number(width)) : text.padStart(Number(width)));
  });
}
