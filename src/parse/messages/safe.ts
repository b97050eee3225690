// The gate that every error and warning passes: no secret, and no control character of a user's, gets through.
import { type ArgumentError, HINT, REWORDED } from '../../model/argument-error';
import { type Definition, rootOf } from '../../model/definition';
import { historyOf, levelsOf, type ParseRecord } from '../../record/record';
import { type Redactor, redactorOf } from '../../secrets';
import { lazy } from '../../support/lazy';
import { visible } from '../../support/text/show';
import { currentSession } from '../session';

const lookingAhead = lazy((): typeof import('./look-ahead') => require('./look-ahead'));

/** Those of the parse under way. A program may also call `error` after one. */
function recordsFor(definition: Definition): readonly ParseRecord[] {
  const last = [rootOf(definition), definition].flatMap(({ lastRecord }) => historyOf(lastRecord).flatMap(levelsOf));
  return currentSession()?.records ?? last;
}

/** The redactor of a parse that is failing. It also knows the secrets that the parse had yet to reach. */
export function redactorOfFailure(definition: Definition): Redactor {
  const records = currentSession()?.records;
  // A converter's own parser may fail while the outer parse goes on, and still needs its pipes.
  const isOver = records?.length && rootOf(records[0].definition) === rootOf(definition);
  if (isOver && redactorOf([definition]).hasSecrets) lookingAhead().lookAhead(records);
  return redactorOf([definition], recordsFor(definition));
}

/** An author's message may quote a word as it is. Its own colours and line breaks stay, unless a word has their like. */
function withWordsEscaped(definition: Definition, text: string): string {
  if (!/[^ -~\n]/.test(text)) return text;
  const words = recordsFor(definition).flatMap(({ words, steps }) =>
    [words, ...steps.map((step) => step.words)].flat(),
  );
  const typed = new Set(words.join('').replace(/[ -~\n]+/g, ''));
  return text.replace(/[^ -~]/gu, (character) => (typed.has(character) ? visible(character) : character));
}

/** A warning, or a message that the program gives to `error`, as it may be printed. */
export function safeText(definition: Definition, text: string, isError = false): string {
  const redactor = isError ? redactorOfFailure(definition) : redactorOf([definition], recordsFor(definition));
  return withWordsEscaped(definition, redactor.text(text));
}

/** The same for a usage error, in place, since a program may catch it and print any part. */
export function makeSafe(definition: Definition, error: ArgumentError): void {
  redactorOfFailure(definition).thrown(error);
  for (const key of ['stack', 'message', HINT, REWORDED] as const) {
    const text = error[key];
    if (text !== undefined) error[key] = withWordsEscaped(definition, text);
  }
}
