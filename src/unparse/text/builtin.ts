// The word for a value of a built-in type, a FileType, or no type. These converters know their own inverse.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { TEXT } from '../../values/builtin-types';
import type { Converter } from '../../values/converter';
import { sameValue } from '../../values/deep';
import { tagOf } from '../../values/shape';
import type { Found } from '.';
import { resolvedPath } from './file-names';
import { formatted } from './format';
import { naturalText } from './natural';

function parsed({ origin, parse }: Converter, word: string): Found | undefined {
  if (origin === 'file') return { word, gives: word };
  try {
    return { word, gives: parse(word) };
  } catch {
    return undefined;
  }
}

/** The word that gives exactly the value. `isTyped` says that the converter made it. */
export function exactBuiltinWord(action: Action, value: unknown, isTyped: () => boolean): Found | undefined {
  const converter = converterOf(action);
  const own = formatted(action, value);
  const found = own === undefined ? undefined : parsed(converter, own);
  // Without a type, the program makes what it likes of the text, and `format` is the inverse of that.
  const isText =
    found !== undefined && found.gives === own && (typeof value !== 'string' || converter !== TEXT || !isTyped());
  if (found && (isText || sameValue(value, found.gives)))
    return converter.origin === 'file' ? { word: own!, gives: value } : found;
  const word = converter.format(value);
  return word === undefined ? undefined : { word, gives: value };
}

/** Bytes are mostly a file's contents or decoded text, and a pattern is made of its source, unless the words say otherwise. */
function textOfChanged(value: unknown, wasTyped: (word: string) => boolean): string | undefined {
  const text = naturalText(value);
  if (ArrayBuffer.isView(value)) return wasTyped(text!) ? text : undefined;
  return tagOf(value) === 'RegExp' && !wasTyped(text!) ? (value as RegExp).source : text;
}

/** Programs put a URL, a descriptor or the contents in place of a file's name. */
function mayBeName(value: unknown, text: string): boolean {
  return tagOf(value) !== 'URL' && typeof value !== 'number' && !text.includes('\n');
}

/** The text of a value that the program has put there, resolved as a typed word would be. */
export function textBuiltinWord(
  action: Action,
  value: unknown,
  wasTyped: (word: string) => boolean,
): Found | undefined {
  const converter = converterOf(action);
  const text = textOfChanged(value, wasTyped);
  if (text === undefined || (converter.resolves && !mayBeName(value, text))) return undefined;
  if (converter.origin === 'file') return { word: (text !== '-' && resolvedPath(text)) || text, gives: value };
  const found = parsed(converter, text);
  return found && converter.resolves ? { ...found, word: converter.format(found.gives) ?? text } : found;
}
