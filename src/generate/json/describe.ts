import { subcommandsIn } from '../../help/commands';
import type { HelpFormatter } from '../../help/formatter';
import { LAYOUT } from '../../help/layout';
import { hidesValues } from '../../help/values';
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { BooleanOptionalAction } from '../../model/actions/boolean-optional';
import { VersionAction } from '../../model/actions/control';
import { BUILTIN_ACTIONS } from '../../model/actions/registry';
import { DEFINITION, type Definition, definitionTree } from '../../model/definition';
import { variablesOf } from '../../model/naming';
import { mostWords } from '../../model/nargs';
import { SETTINGS } from '../../model/settings';
import { STYLES } from '../../model/style';
import { isCustom } from '../../model/traits';
import type { ArgumentParser } from '../../parser/argument-parser';
import { SUPPRESS } from '../../support/constants';
import { definitionOf } from '../load-all';
import { helpOf, plainFormatter, textOf, usageOf } from '../parser-text';
import { plainOf } from '../prose';
import { extensionsOf } from '../values';
import type { ArgumentDescription, CommandDescription, Description, ParserDescription } from './description';
import { choicesJson, exactJson, type Json, maskedJson, storedJson, withoutAbsent } from './values';

const ACTION_CLASSES = [...BUILTIN_ACTIONS, ['boolean_optional', BooleanOptionalAction] as const];

const ifTrue = (condition: boolean): true | undefined => condition || undefined;
const ifAny = <Item>(items: readonly Item[] = []): Item[] | undefined => (items.length > 0 ? [...items] : undefined);

/** The nearest built-in class, unless a subclass has its own `call`. */
function actionNameOf(action: Action): string {
  if (isCustom(action)) return 'custom';
  const found = ACTION_CLASSES.findLast(([, actionClass]) => action instanceof actionClass);
  // The one class without a name is that of the help command's argument.
  return (found?.[0] as string | undefined) ?? 'help';
}

function typeNameOf(action: Action): string {
  const { name, origin } = converterOf(action);
  return origin === 'builtin' ? name : origin;
}

function completionOf({ [SETTINGS]: { complete } }: Action): ArgumentDescription['complete'] {
  if (complete == null) return undefined;
  if (typeof complete === 'function') return 'function';
  return typeof complete === 'object' ? { extensions: extensionsOf(complete) } : complete;
}

/** For each member of the groups, the index of its group. */
function indexOfMembers(groups: readonly { groupActions: readonly Action[] }[]): Map<Action, number> {
  return new Map(groups.flatMap(({ groupActions }, index) => groupActions.map((action) => [action, index])));
}

/** One parser's texts. A hidden command shows none. */
class Texts {
  readonly formatter: HelpFormatter;

  constructor(
    parser: ArgumentParser,
    readonly isHidden: boolean,
    above: Texts | undefined,
  ) {
    this.formatter = plainFormatter(parser, above?.formatter);
    this.formatter[LAYOUT].width = Infinity;
  }

  help(action: Action | undefined): string | undefined {
    return this.isHidden ? undefined : plainOf(helpOf(this.formatter, action));
  }

  json<Value extends Json | undefined>(value: Value): Value {
    return maskedJson(this.formatter[LAYOUT], value);
  }

  text(given: string | undefined): string | undefined {
    return this.isHidden ? undefined : plainOf(textOf(this.formatter, given));
  }
}

function describeArgument(definition: Definition, action: Action, texts: Texts): ArgumentDescription {
  const { secret, requires, conflicts, global, allowHyphenValues, role, merge, delimiter } = action[SETTINGS];
  const { metavar } = action;
  const variables = action === definition.subcommands ? [] : variablesOf(action, definition.envPrefix);
  const hasValues = mostWords(action.nargs) > 0 && action !== definition.subcommands;
  return {
    flags: [...action.optionStrings],
    dest: action.dest === SUPPRESS ? undefined : action.dest,
    action: actionNameOf(action),
    nargs: action.nargs === SUPPRESS ? 0 : action.nargs,
    type: hasValues ? typeNameOf(action) : undefined,
    choices: hasValues ? texts.json(choicesJson(action)) : undefined,
    default: texts.json(storedJson(action, action.default)),
    const: texts.json(storedJson(action, action.const)),
    help: texts.help(action),
    metavar: texts.json(typeof metavar === 'object' ? [...metavar] : metavar === SUPPRESS ? undefined : metavar),
    version: action instanceof VersionAction ? texts.text(action.version) : undefined,
    env: variables[0],
    envFallbacks: ifAny(variables.slice(1)),
    secret: secret === 'password' ? secret : ifTrue(hidesValues(action)),
    delimiter,
    role,
    merge: ifTrue(merge),
    complete: completionOf(action),
    requires: ifAny(requires),
    conflicts: ifAny(conflicts),
    required: ifTrue(action.required),
    global: ifTrue(global),
    allowHyphenValues: ifTrue(allowHyphenValues),
    deprecated: ifTrue(action.deprecated),
    hidden: ifTrue(action.help === SUPPRESS),
  };
}

class Describer {
  /** The names that lead to each parser that has been described. */
  private readonly paths = new Map<ArgumentParser, string[]>();
  /** One parser's `setDefaults` may fill the secret of another. */
  private readonly secretDests: ReadonlySet<string>;

  constructor(root: Definition) {
    const all = [...definitionTree(root)].flatMap(({ allActions }) => allActions);
    this.secretDests = new Set(all.filter(hidesValues).map(({ dest }) => dest));
  }

  parser(parser: ArgumentParser, path: string[], isHidden: boolean, above?: Texts): ParserDescription {
    this.paths.set(parser, path);
    const definition = parser[DEFINITION];
    const { actions, exclusiveGroups, examples = [] } = definition;
    const texts = new Texts(parser, isHidden, above);
    const groups = definition.groups.filter((group) => !definition.defaultGroups.includes(group));
    const [groupOf, exclusiveGroupOf] = [groups, exclusiveGroups].map(indexOfMembers);
    return withoutAbsent({
      prog: parser.prog,
      usage: isHidden ? undefined : plainOf(usageOf(texts.formatter, definition)),
      description: texts.text(parser.description),
      epilog: texts.text(parser.epilog),
      examples: ifAny(
        isHidden
          ? []
          : examples.map(({ argv, help }) => withoutAbsent({ argv: texts.json([...argv]), help: texts.text(help) })),
      ),
      prefixChars: parser.prefixChars,
      fromfilePrefixChars: parser.fromfilePrefixChars || undefined,
      allowAbbrev: parser.allowAbbrev,
      style: definition.style === STYLES.python ? undefined : definition.style.name,
      intermixed: ifTrue(definition.intermixed),
      arguments: actions.map((action) =>
        withoutAbsent({
          ...describeArgument(definition, action, texts),
          group: groupOf.get(action),
          exclusiveGroup: exclusiveGroupOf.get(action),
        }),
      ),
      groups: ifAny(
        groups.map((one) => withoutAbsent({ title: texts.text(one.title), description: texts.text(one.description) })),
      ),
      exclusiveGroups: ifAny(exclusiveGroups.map(({ required }) => withoutAbsent({ required: ifTrue(required) }))),
      defaults: texts.json(this.defaults(definition)),
      commands: ifAny(this.commands(definition, path, texts)),
    });
  }

  private defaults({ defaults, actions }: Definition): Record<string, Json> | undefined {
    const owned = new Set(actions.map(({ dest }) => dest));
    const entries = [...defaults].flatMap(([dest, value]) => {
      const json = owned.has(dest) || this.secretDests.has(dest) || value === SUPPRESS ? undefined : exactJson(value);
      return json === undefined ? [] : [[dest, json] as const];
    });
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  }

  private commands({ subcommands, defaultCommand }: Definition, path: string[], texts: Texts): CommandDescription[] {
    return (subcommands ? subcommandsIn(subcommands) : []).map(
      ({ parser, names, entry, group, isDeprecated, isHidden }) => {
        const [name, ...aliases] = names;
        const sameAs = this.paths.get(parser)?.slice();
        return withoutAbsent({
          name,
          aliases: ifAny(aliases),
          help: isHidden ? undefined : texts.help(entry),
          group: isHidden ? undefined : texts.text(group),
          default: ifTrue(names.includes(defaultCommand!)),
          deprecated: ifTrue(isDeprecated),
          hidden: ifTrue(isHidden),
          parser: sameAs ? undefined : this.parser(parser, [...path, name], isHidden || texts.isHidden, texts),
          sameAs,
        });
      },
    );
  }
}

/** The whole definition of a parser and its subcommands as plain, versioned JSON, without the values of secrets. */
export function describe(parser: ArgumentParser): Description {
  return { format: 1, ...new Describer(definitionOf(parser, 'describe')).parser(parser, [], false) };
}
