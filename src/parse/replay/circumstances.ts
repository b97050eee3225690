// What may make a replay another run although its values are the same. Each is worth a warning.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { traitsOf } from '../../model/traits';
import { levelsOf, type ParseRecord } from '../../record/record';
import { FILES, versionOf } from '../../record/saved-run';
import type { Redactor } from '../../secrets';
import { SUPPRESS } from '../../support/constants';
import { host } from '../../support/host';
import { defaultShells } from '../../support/shells';
import { quoted } from '../../support/text/show';
import { inFolder } from '../../values/paths';
import { declaredRole, textsOf } from '../roles/named-paths';
import { mayTakePaths } from '../roles/moved-paths';
import type { Replay } from './state';

/** Each saved text with its argument, and each default that stands in for one. */
function savedTexts({ parts }: Replay, record: ParseRecord): [Action, string][] {
  const given = new Set(
    levelsOf(record).flatMap(({ steps }) => steps.flatMap((step) => (step.isGiven ? step.action.dest : []))),
  );
  return parts.flatMap(({ level, saved }) => [
    ...saved.flatMap((step) =>
      (step.words.length > 0 ? textsOf([step]) : []).map((text): [Action, string] => [step.action, text]),
    ),
    ...level.definition.actions.flatMap((action): [Action, string][] =>
      typeof action.default === 'string' && action.default !== SUPPRESS && !given.has(action.dest)
        ? [[action, action.default]]
        : [],
    ),
  ]);
}

/** Whether the program may open a relative text of this argument in the working directory. */
function mayOpen({ saved }: Replay, action: Action): boolean {
  const isSettled = action.choices != null || (declaredRole(action) && saved[FILES]);
  const isText = ['str', 'json'].includes(converterOf(action).name) || mayTakePaths(action);
  return isText && !isSettled && typeof saved.values[action.dest] !== 'number';
}

function folderWarnings(replay: Replay, record: ParseRecord, redactor: Redactor): string[] {
  const { moved, parts } = replay;
  const { cwd = '' } = record;
  const isElsewhere = moved.cwd !== '' && ![cwd, redactor.text(cwd), redactor.formerText(cwd)].includes(moved.cwd);
  if (!host.hasFiles || !(isElsewhere || moved.hasMoved)) return [];
  const texts = savedTexts(replay, record);
  const leftovers = parts.flatMap(({ level }) =>
    level.leftovers.flatMap(({ word, isOption }) => (isOption && !word.includes('=') ? [] : word)),
  );
  const hasRelative = [...texts.flatMap(([action, text]) => (mayOpen(replay, action) ? text : [])), ...leftovers].some(
    (text) => inFolder(moved.cwd, text) !== text,
  );
  const cd = `cd ${defaultShells()[0].quote(moved.cwd)}`;
  return [
    ...(isElsewhere && hasRelative
      ? [`the run was saved in another working directory; for its relative paths, first ${cd}`]
      : []),
    ...texts
      .filter(([action, text]) => !mayTakePaths(action) && moved.path(text) !== text)
      .map(
        ([{ dest }, text]) => `${dest}: ${quoted(text)} stays in the saved project, since it is not declared as a path`,
      ),
  ];
}

export function circumstances(replay: Replay, record: ParseRecord, redactor: Redactor): string[] {
  const { saved, parts } = replay;
  const version = versionOf(record.definition);
  const isOtherVersion = version !== undefined && (saved.version ?? version) !== version;
  const hasConfig = parts.some(({ typed }) => typed.some(({ action }) => traitsOf(action).steersTo === 'config'));
  return [
    ...folderWarnings(replay, record, redactor),
    isOtherVersion && `the run was saved by version ${saved.version}, and this is ${version}`,
    hasConfig && 'a replay reads only secrets from a config file',
  ].filter((warning) => warning !== false);
}
