// A copy of a result is read against its parser's last parse, but must never get the words of a parse that is not its own.
import { isCustom } from '../model/traits';
import { levelsOf, type ParseRecord } from '../record/record';
import { getValue } from '../model/values';
import { originalOf } from '../values/deep';
import { type Request } from './request';

/** The dests whose recorded words need not be those that the copy's values came from. */
export function destsWithOtherWords(last: ParseRecord, copy: object): Set<string> {
  const dests = new Set<string>();
  for (const record of levelsOf(last)) {
    const { others, steps, parsed, definition } = record;
    if (others === undefined) continue;
    const held = new Map<string, Set<unknown>>();
    /** An object that this parse has made proves whose copy it is. */
    const holds = (dest: string, snapshot: unknown): boolean => {
      if (!held.has(dest)) held.set(dest, new Set([getValue(copy, dest)].flat(2)).add(getValue(copy, dest)));
      const original = originalOf(snapshot);
      return original === Object(original) && held.get(dest)!.has(original);
    };
    for (const { action, conversions = [] } of steps.filter((step) => step.words.length > 0)) {
      if (conversions.some((one) => !holds(action.dest, one.value) && others.hadOtherWord(action, one)))
        dests.add(action.dest);
    }
    for (const action of definition.actions.filter(isCustom)) {
      const isMade = originalOf(parsed[action.dest]) !== action.default && holds(action.dest, parsed[action.dest]);
      if (!isMade && others.hadOtherWords(record, action)) dests.add(action.dest);
    }
  }
  return dests;
}

/** Whether the values are a copy, and may be of a parse that left other words over than the last one. */
export function mayHaveOtherLeftovers({ origin, record, namespace }: Request): boolean {
  return !origin && record?.others?.hadOtherLeftovers(record, namespace) === true;
}

/** Whether they are a copy, and the parses have not all run the same subcommands. */
export function mayHaveOtherCommands({ origin, record }: Request): boolean {
  return !origin && levelsOf(record).some((one) => one.others?.hadOtherCommand(one));
}
