// Turns the entries of a config file into offers, and checks all of them, also those of subcommands that are not running.
import { converterOf } from '../../model/action-converter';
import { ArgumentError } from '../../model/argument-error';
import { type Definition, definitionTree } from '../../model/definition';
import { itemsOf } from '../../model/delimiter';
import { SETTINGS } from '../../model/settings';
import { takesPairs } from '../../model/traits';
import type { OutsideSource } from '../../record/step';
import { lazy } from '../../support/lazy';
import { closest } from '../../support/similarity';
import { quoted } from '../../support/text/show';
import { BUILTIN_TYPES } from '../../values/builtin-types';
import { inFolder } from '../../values/paths';
import { isPlainObject } from '../../values/shape';
import { COMMENT_KEYS, type Keys, keysOf, type Meaning, meaningsOf } from './config-keys';
import { joinItems, type Use, usesFrom } from './outside-value';
import type { OutsideOffer } from './precedence';

const respelt = lazy((): typeof import('./respelt') => require('./respelt'));

/** The part of one config file that is for one parser. */
export interface ConfigLayer {
  readonly offers: OutsideOffer[];
  readonly sections: Map<Definition, ConfigLayer>;
}

interface ConfigFile {
  readonly path: string;
  /** What its relative paths are relative to, unless that is the working directory. */
  readonly folder: string | undefined;
  /** The parser whose keys are at its top level. */
  readonly root: Definition;
  /** Its text, if a loader has read it: that keeps no number as it is written. */
  readonly text?: string;
}

/** A value, and the keys of the objects that lead to it within one parser's part. */
interface Entry {
  readonly steps: readonly string[];
  readonly value: unknown;
}

/** Editors use it to find a file's JSON Schema. */
const SCHEMA_KEY = '$schema';

export function fileError(path: string, problem: string): ArgumentError {
  return new ArgumentError(undefined, `config file ${quoted(path)}: ${problem}`);
}

function entriesOf(values: object, branches: Keys['branches'], outer: readonly string[] = []): Entry[] {
  return Object.entries(values).flatMap(([name, value]: [string, unknown]) => {
    const steps = [...outer, name];
    return isPlainObject(value) && branches.has(steps.join('.')) ? entriesOf(value, branches, steps) : { steps, value };
  });
}

/** The words themselves are changed, so that they name the same files on a command line. */
function withPathsIn(folder: string | undefined, use: Use): Use {
  const { action } = use;
  const { role, delimiter } = action[SETTINGS];
  const converter = converterOf(action);
  const takesPaths = role !== undefined || converter.origin === 'file' || converter === BUILTIN_TYPES.get('path');
  if (folder === undefined || !takesPaths || action.nargs === 0) return use;
  const items = itemsOf(action, use.words).map((item) => {
    const start = takesPairs(action) ? item.indexOf('=') + 1 : 0;
    return item.slice(0, start) + inFolder(folder, item.slice(start));
  });
  return { ...use, words: delimiter === undefined ? items : [joinItems(items, delimiter)] };
}

function placeOf(definition: Definition, root: Definition): string[] {
  return definition === root || !definition.parent
    ? []
    : [...placeOf(definition.parent, root), definition.commandName!];
}

/** Where a key belongs that another parser reads, or else the key that it is close to. */
function cureFor(name: string, { meanings, sections }: Keys, { root }: ConfigFile): string {
  const owner = [...definitionTree(root)].find((one) => meaningsOf(one).has(name));
  if (owner === root) return ': it belongs at the top level';
  if (owner) {
    const place = placeOf(owner, root);
    const example = [...place, name].reduceRight((inner, key) => `{${JSON.stringify(key)}: ${inner}}`, '...');
    return `: it belongs to the subcommand ${quoted(place.join(' '))}, so write ${example}`;
  }
  const meant = closest(name, [...meanings.keys(), ...sections.keys()]);
  return meant === undefined ? '' : `, maybe you meant ${quoted(meant)}?`;
}

/** Reads one parser's part of a file. */
class Section implements ConfigLayer {
  readonly offers: OutsideOffer[] = [];
  readonly sections = new Map<Definition, ConfigLayer>();
  private readonly keys: Keys;
  private readonly claims = new Map<unknown, Entry>();

  constructor(
    definition: Definition,
    values: object,
    private readonly file: ConfigFile,
    private readonly prefix: string,
  ) {
    this.keys = keysOf(definition);
    for (const entry of entriesOf(values, this.keys.branches)) this.read(entry);
  }

  private read(entry: Entry): void {
    const { keys, file } = this;
    const { value } = entry;
    const name = entry.steps.join('.');
    const key = this.prefix + name;
    const meaning = keys.meanings.get(name);
    const subcommand = keys.sections.get(name);
    if (subcommand && isPlainObject(value)) {
      this.claim(subcommand, entry);
      // A command that is not loaded is not running, and its keys are not known.
      if (subcommand.isLoaded) this.sections.set(subcommand, new Section(subcommand, value, file, `${key}.`));
    } else if (!meaning && !subcommand && !keys.branches.has(name)) {
      if (key === SCHEMA_KEY || COMMENT_KEYS.includes(entry.steps.at(-1)!)) return;
      throw fileError(file.path, `unknown key ${quoted(key)}${cureFor(name, keys, file)}`);
    } else if (value == null) {
      return;
    } else if (meaning) {
      this.offer(meaning, entry, key);
    } else {
      const role = subcommand ? 'is a subcommand' : 'groups other keys';
      throw fileError(file.path, `key ${quoted(key)} ${role}, so its value must be an object`);
    }
  }

  private offer(meaning: Meaning, entry: Entry, key: string): void {
    const { path, folder, text } = this.file;
    const { actions, name } = meaning;
    const label = `config file ${quoted(path)}, key ${quoted(key)}`;
    const source: OutsideSource = { kind: 'config', detail: path, label };
    const uses = usesFrom(source, actions[0], () => meaning.uses(entry.value).map((use) => withPathsIn(folder, use)));
    for (const action of new Set(uses.map((use) => use.action))) this.claim(action, entry);
    // A flag that is off claims nothing, but must not stand beside another spelling of itself.
    const spelling = `${actions[0].dest} ${name}`;
    const other = this.claims.get(spelling);
    if (other && !(this.isAsDefined(other) && this.isAsDefined(entry))) this.claim(spelling, entry);
    this.claims.set(spelling, entry);
    const warningFor: OutsideOffer['warningFor'] = (record) => {
      if (text === undefined || uses.length === 0 || typeof entry.value === 'string') return undefined;
      const problem = respelt().respelling(uses[0].action, entry.steps.at(-1)!, entry.value, text, record);
      return problem && `${label}: ${problem}`;
    };
    this.offers.push({ actions, uses, source, warningFor });
  }

  private isAsDefined({ steps }: Entry): boolean {
    return steps.length === 1 && !this.keys.meanings.get(steps[0])!.isRespelt;
  }

  private claim(target: unknown, entry: Entry): void {
    const other = this.claims.get(target);
    this.claims.set(target, entry);
    if (other === undefined) return;
    const [first, second] = [other, entry].map(({ steps: [outer, ...inner] }) =>
      [this.prefix + outer, ...inner].map(quoted).join(' > '),
    );
    throw fileError(this.file.path, `the keys ${first} and ${second} set the same thing`);
  }
}

export function layerOf(definition: Definition, values: object, file: ConfigFile): ConfigLayer {
  return new Section(definition, values, file, '');
}
