// The values of a half-typed line, without running any of the author's converters or actions.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { blankOf } from '../../model/blank';
import { DEFINITION, type Definition } from '../../model/definition';
import type { Namespace } from '../../model/namespace';
import { takesSingleValue } from '../../model/nargs';
import { kindOf } from '../../model/settings';
import type { Step } from '../../model/step';
import { SUPPRESS } from '../../support/constants';
import { setValue } from '../../support/properties';
import { matchWords } from '../match';

/** Stands for a word that is yet to be typed. No real word has it. */
export const HOLE = '\0';

function valueOf(action: Action, word: string): unknown {
  const converter = converterOf(action);
  return converter.origin === 'builtin' ? converter.parse(word) : word;
}

export function valuesSoFar(definition: Definition, line: readonly string[]): Namespace {
  const namespace = blankOf(definition).namespace();
  for (const { action, words, optionString } of matchWords(definition, line, false, [] as Step[]).steps) {
    const below = action === definition.subcommands && definition.subcommands.choices[words[0]]?.[DEFINITION];
    if (below) {
      if (action.dest !== SUPPRESS) setValue(namespace, action.dest, words[0]);
      Object.assign(namespace, valuesSoFar(below, words.slice(1)));
    } else if (!['custom', 'control', 'command'].includes(kindOf(action)) && !words.includes(HOLE)) {
      const values = words.map((word) => valueOf(action, word));
      action.call(definition.parser, namespace, takesSingleValue(action.nargs) ? values[0] : values, optionString);
    }
  }
  return namespace;
}
