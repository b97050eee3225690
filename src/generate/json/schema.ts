// The JSON Schema of a config file. Its keys are the ones that the parser reads, in all their spellings.
import { type Branch, subcommandsIn } from '../../help/commands';
import type { HelpFormatter } from '../../help/formatter';
import { LAYOUT } from '../../help/layout';
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { DEFINITION, type Definition } from '../../model/definition';
import { mainFlagOf, withoutPrefix } from '../../model/naming';
import { SETTINGS } from '../../model/settings';
import { traitsOf } from '../../model/traits';
import { COMMENT_KEYS, type Keys, keysOf, type Meaning } from '../../parse/sources/config-keys';
import type { ArgumentParser } from '../../parser/argument-parser';
import { SUPPRESS } from '../../support/constants';
import { quoted } from '../../support/text/show';
import { definitionOf } from '../load-all';
import { helpOf, plainFormatter, textOf } from '../parser-text';
import { plainOf } from '../prose';
import { either, type JsonSchema, patternFor } from './schema-terms';
import { isLiteral, valueSchema } from './value-schema';
import { holdsSecret, type Json, storedJson, withoutAbsent } from './values';

const NULL: JsonSchema = { type: 'null' };

/** The schema that is at each place, as a `$ref`. What is met again is referred to, so the size stays linear. */
type Places = Map<unknown, string>;

const isVisible = ({ help }: Action): boolean => help !== SUPPRESS;

function below(place: string, ...keys: string[]): string {
  const steps = keys.map((key) => encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1')));
  return [place, ...steps].join('/');
}

function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (lists.has(key)) lists.get(key)!.push(item);
  else lists.set(key, [item]);
}

/** Editors insert a default as it is, so it is left out where the converter might make another value of it. */
function defaultOf({ actions, flag }: Meaning): Json | undefined {
  const action = actions.find((one) => one.default !== undefined && one.default !== SUPPRESS);
  if (action === undefined || (flag !== undefined && action.nargs === 0)) return undefined;
  const isSpelt = typeof action.default === 'string' || action[SETTINGS].format !== undefined;
  const isKnown = isSpelt || converterOf(action).origin !== 'custom' || isLiteral(action);
  return isKnown ? storedJson(action, action.default) : undefined;
}

/** One parser's part of the file. */
class Section {
  private readonly keys: Keys;
  private readonly formatter: HelpFormatter;
  private readonly commands: Map<Definition, Branch>;
  /** The keys, in full, that each object may have: `''` is the section itself, and `'a.'` the object under `a`. */
  private readonly names = new Map<string, string[]>();

  constructor(
    private readonly definition: Definition,
    private readonly places: Places,
    private readonly isHidden: boolean,
    above?: HelpFormatter,
  ) {
    const { meanings, sections, branches } = (this.keys = keysOf(definition));
    this.formatter = plainFormatter(definition.parser, above);
    const commands = definition.subcommands ? subcommandsIn(definition.subcommands) : [];
    this.commands = new Map(commands.map((one) => [one.parser[DEFINITION], one]));
    for (const name of new Set([...meanings.keys(), ...sections.keys(), ...branches])) {
      addTo(this.names, '', name);
      for (let dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) {
        if (branches.has(name.slice(0, dot))) addTo(this.names, name.slice(0, dot + 1), name);
      }
    }
  }

  /** Editors suggest one key for each thing, from `properties`. Its other spellings are in a pattern. */
  object(place: string, prefix = ''): JsonSchema {
    const names = this.names.get(prefix) ?? [];
    const keyOf = (name: string): string => name.slice(prefix.length);
    // A validator may take what every object inherits, such as `constructor`, for one of the `properties`.
    const suggested = new Set(names.filter((name) => this.isSuggested(name) && !(keyOf(name) in {})));
    const others = new Map<unknown, string[]>();
    for (const name of names) if (!suggested.has(name)) addTo(others, this.targetOf(name), name);
    const schemas = (keyword: string, entries: string[][]): Record<string, JsonSchema> =>
      Object.fromEntries(entries.map(([key, name]) => [key, this.entry(name, below(place, keyword, key))]));
    const properties = [...suggested].map((name) => [keyOf(name), name]);
    const patterns = [...others.values()].map((same) => [patternFor(same.map(keyOf)), same[0]]);
    return {
      type: ['object', 'null'],
      properties: schemas('properties', properties),
      patternProperties: { ...schemas('patternProperties', patterns), [patternFor(COMMENT_KEYS)]: {} },
      additionalProperties: false,
    };
  }

  /** A subcommand's name or a dest. Also a flag, if the dest does not stand for it alone. */
  private isSuggested(name: string): boolean {
    const command = this.commands.get(this.keys.sections.get(name)!);
    if (command?.names[0] === name && !command.isHidden) return true;
    const { actions = [], flag, isRespelt } = this.keys.meanings.get(name) ?? {};
    if (isRespelt || !actions.some(isVisible)) return false;
    if (flag === undefined) return true;
    const isMain = flag === mainFlagOf(actions[0]) && name === withoutPrefix(flag, this.definition.parser.prefixChars);
    return isMain && !this.isAlone(actions[0]);
  }

  private isAlone({ dest }: Action): boolean {
    return dest !== SUPPRESS && this.keys.meanings.get(dest)?.actions.length === 1;
  }

  /** What the key stands for. Its spellings have the same. */
  private targetOf(name: string): unknown {
    const { meanings, sections, branches } = this.keys;
    const [meaning, section] = [meanings.get(name), sections.get(name)];
    if (branches.has(name) || (meaning && section)) return this.names.get(`${name}.`) ?? meaning;
    if (meaning === undefined) return section;
    // A flag that takes words means what its dest means.
    const [action] = meaning.actions;
    return (action.nargs !== 0 && this.isAlone(action) ? meanings.get(action.dest)! : meaning).uses;
  }

  private entry(name: string, place: string): JsonSchema {
    const target = this.targetOf(name);
    if (this.places.has(target)) return { $ref: this.places.get(target) };
    this.places.set(target, place);
    const meaning = this.keys.meanings.get(name);
    if (meaning === undefined) return this.nested(name, place)!;
    const inner = this.nested(name, below(place, 'anyOf', '0'));
    const values = either(valueSchema(this.formatter[LAYOUT], meaning, this.isFlagToo(meaning)), NULL);
    return { ...this.annotations(meaning), ...(inner ? { anyOf: [inner, values] } : values) };
  }

  private isFlagToo({ actions: [{ dest }] }: Meaning): boolean {
    return [...this.definition.parser.prefixChars].some((one) =>
      [one + dest, one + one + dest].some((flag) => this.keys.meanings.has(flag)),
    );
  }

  /** The object that the key may hold: a subcommand's section, or the rest of dotted keys. */
  private nested(name: string, place: string): JsonSchema | undefined {
    const section = this.keys.sections.get(name);
    if (section === undefined) return this.keys.branches.has(name) ? this.object(place, `${name}.`) : undefined;
    const known = this.places.get(section) ?? place;
    if (known !== place) return { $ref: known };
    this.places.set(section, place);
    const command = this.commands.get(section);
    const isHidden = this.isHidden || command?.isHidden !== false;
    const inner = new Section(section, this.places, isHidden, this.formatter);
    return withoutAbsent({
      description: isHidden ? undefined : (plainOf(helpOf(this.formatter, command?.entry)) ?? inner.description()),
      deprecated: command?.isDeprecated || undefined,
      ...inner.object(place),
    });
  }

  description(): string | undefined {
    return plainOf(textOf(this.formatter, this.definition.parser.description));
  }

  private annotations(meaning: Meaning): JsonSchema {
    const visible = this.isHidden ? [] : meaning.actions.filter(isVisible);
    if (visible.length === 0) return {};
    const helps = visible.flatMap((action) => {
      const help = plainOf(helpOf(this.formatter, action));
      return help && visible.length > 1 ? `${mainFlagOf(action) ?? action.dest}: ${help}` : (help ?? []);
    });
    const { role, merge } = visible[0][SETTINGS];
    const notes = [role && `An ${role} of the run.`, merge && 'A variable and the command line add to this value.'];
    const fallback = defaultOf(meaning);
    return withoutAbsent({
      description: [...helps, ...notes].filter(Boolean).join('\n') || undefined,
      // An editor would insert the mask.
      default: holdsSecret(this.formatter[LAYOUT], fallback) ? undefined : fallback,
      deprecated: visible.every(({ deprecated }) => deprecated) || undefined,
    });
  }
}

/** The highest parsers that have a config option. A file's keys start at the one that reads it. */
function readersIn(definition: Definition, seen = new Set<Definition>()): Definition[] {
  if (seen.has(definition)) return [];
  seen.add(definition);
  const { allActions, subcommands } = definition;
  if (allActions.some((action) => traitsOf(action).steersTo === 'config')) return [definition];
  return (subcommands ? subcommandsIn(subcommands) : []).flatMap(({ parser }) => readersIn(parser[DEFINITION], seen));
}

function readerOf(given: Definition): Definition {
  const readers = readersIn(given);
  if (readers.length < 2) return readers[0] ?? given;
  const names = readers.map(({ parser }) => quoted(parser.prog)).join(', ');
  throw new TypeError(`jsonSchema: ${names} each read files of their own; give the parser of one`);
}

/** A JSON Schema of the files that `action: 'config'` reads, for editors and validators. It shows no secret. */
export function jsonSchema(parser: ArgumentParser): JsonSchema {
  const definition = readerOf(definitionOf(parser, 'jsonSchema'));
  const section = new Section(definition, new Map([[definition, '#']]), false);
  const object = section.object('#');
  const schema: JsonSchema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: definition.parser.prog,
    description: section.description(),
    ...object,
    type: 'object',
    properties: { $schema: { type: 'string' }, ...object.properties },
  };
  // The parts that recur are shared until here, and some are constants.
  return JSON.parse(JSON.stringify(schema)) as JsonSchema;
}
