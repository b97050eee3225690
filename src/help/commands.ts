// A parser's subcommands, and their rows in its help.
import { Action } from '../model/actions/action';
import type { SubParsersAction } from '../model/actions/subparsers';
import { COMMANDS } from '../model/command-names';
import type { Definition } from '../model/definition';
import type { ArgumentParser } from '../model/parser-types';
import { SUPPRESS } from '../support/constants';
import { listChoices } from '../values/choices';
import { paint } from './color';
import type { Layout } from './layout';
import { isCompact, withProg } from './sections';

/** One parser below another. */
export interface Branch {
  readonly parser: ArgumentParser;
  /** The name, then the aliases. */
  readonly names: string[];
  /** Its line in the parent's help. */
  readonly entry: Action | undefined;
  /** The heading that it is listed under. */
  readonly group: string | undefined;
  readonly isDeprecated: boolean;
  readonly isHidden: boolean;
}

export function subcommandsIn(action: SubParsersAction): Branch[] {
  const { choices } = action;
  const branches = new Map<unknown, Branch>();
  for (const name of listChoices(choices) as string[]) {
    // The parser of a command with `load` is made by a getter, which its aliases share and a row seldom needs.
    const key = Reflect.getOwnPropertyDescriptor(choices, name)?.get ?? choices[name];
    const { entry, group, deprecated: isDeprecated = false } = action[COMMANDS].byName.get(name) ?? {};
    const isHidden = action.help === SUPPRESS || entry?.help === SUPPRESS;
    const branch = branches.get(key) ?? {
      get parser(): ArgumentParser {
        return choices[name];
      },
      ...{ names: [] as string[], entry, group, isDeprecated, isHidden },
    };
    branch.names.push(name);
    branches.set(key, branch);
  }
  return [...branches.values()];
}

/** The entries that Python's help shows under the place of the subcommands. Those with a `group` have a section. */
export function entriesUnder(action: Action): Action[] {
  const { entries, byName } = (action as Partial<SubParsersAction>)[COMMANDS] ?? {};
  return entries?.filter(({ help, dest }) => help !== SUPPRESS && byName!.get(dest)?.group === undefined) ?? [];
}

/** The first paragraph of a command's description, as the help of an entry. */
function summaryOf({ description = '', prog }: ArgumentParser): string {
  const text = description === SUPPRESS ? '' : withProg(String(description ?? ''), prog);
  return text
    .trim()
    .split(/\n\s*\n/, 1)[0]
    .replaceAll('%', '%%');
}

/** It has only what is known before the command is loaded, so help is the same before and after. */
function rowOf(layout: Layout, branch: Branch): Action {
  const { names, entry, isDeprecated } = branch;
  const [dest, ...aliases] = names;
  const row = { optionStrings: [], dest };
  if (!isCompact(layout)) {
    return entry ?? new Action({ ...row, metavar: aliases.length > 0 ? `${dest} (${aliases.join(', ')})` : dest });
  }
  const mark = names.includes(layout.definition!.defaultCommand!) ? paint(layout, 'note', '(default)') : '';
  const help = [entry?.help ?? summaryOf(branch.parser), mark].filter(Boolean).join(' ');
  return new Action({ ...row, metavar: names.join(', '), help, deprecated: isDeprecated });
}

/** The rows of the visible commands by `group`, in the order in which the groups first occur. */
export function rowsByGroup(layout: Layout, { subcommands }: Definition): Map<string | undefined, Action[]> {
  const rows = new Map<string | undefined, Action[]>();
  for (const branch of subcommands ? subcommandsIn(subcommands) : []) {
    const { group, isHidden } = branch;
    if (isHidden || (group === undefined && !isCompact(layout))) continue;
    (rows.get(group) ?? rows.set(group, []).get(group)!).push(rowOf(layout, branch));
  }
  return rows;
}
