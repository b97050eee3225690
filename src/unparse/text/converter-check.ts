import type { Conversion } from '../../model/step';
import { host } from '../../support/host';
import type { Converter } from '../../values/converter';
import { sameValue } from '../../values/deep';

/** Whether a converter makes exactly `value` of a word. These are the only calls of a converter while unparsing. */
export function mapsTo(converter: Converter, word: string, value: unknown): boolean {
  try {
    return sameValue(value, converter.parse(word));
  } catch {
    return false;
  }
}

/** The word that was typed, or the absolute path that the converter made of it if it leaves that as it is. */
export function typedOrAbsolute(converter: Converter, { word, value }: Conversion): string {
  const isNewPath = typeof value === 'string' && value !== word && host.path().isAbsolute(value);
  return isNewPath && mapsTo(converter, value, value) ? value : word;
}
