// The texts that a value is usually written as. They are guesses, until a converter has been asked.
import { writeJson } from '../../values/json';
import { isInstance, ownText, tagOf } from '../../values/shape';
import { naturalText } from './natural';
import { timeText } from './times';

function joined(items: readonly unknown[]): string | undefined {
  const texts = items.map((item) => (typeof item === 'boolean' ? String(item) : naturalText(item)));
  return texts.includes(undefined) ? undefined : texts.join();
}

/** The likeliest first. */
export function* guessedTexts(value: unknown): Generator<string> {
  const tag = tagOf(value);
  const makers = [
    (): unknown => tag === 'RegExp' && (value as RegExp).source,
    (): unknown => (typeof value === 'boolean' ? String(value) : naturalText(value)),
    (): unknown => timeText(value),
    (): unknown => isInstance(value) && ownText(value),
    (): unknown => (Array.isArray(value) || tag === 'Set') && joined([...(value as Iterable<unknown>)]),
    (): unknown => value !== null && writeJson(value),
  ];
  const tried = new Set<unknown>();
  for (const make of makers) {
    const text = make();
    if (typeof text === 'string' && !tried.has(text)) yield text;
    tried.add(text);
  }
}
