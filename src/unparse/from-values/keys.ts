// Finds the argument that each key of a plain object stands for, at any parser on the way to the command.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { ArgumentError } from '../../model/argument-error';
import { isCustom, isSteering, takesPairs } from '../../model/traits';
import { COMMENT_KEYS, type Keys, keysOf, type Meaning } from '../../parse/sources/config-keys';
import { closest } from '../../support/similarity';
import { quoted } from '../../support/text/show';
import { sameValue } from '../../values/deep';
import { isPlainObject } from '../../values/shape';
import type { Level } from '../route/level';

/** One key of the object, and what it sets. */
export interface Item {
  readonly key: string;
  readonly value: unknown;
  readonly meaning: Meaning;
  readonly dest: string;
  /** The parser that holds the argument. For a global option, that is the one that defines it. */
  readonly level: Level;
}

/** Whether an argument is out of the caller's reach. */
export type Withholds = (action: Action) => boolean;

export function keyError({ key, meaning }: Item, problem: string): ArgumentError {
  return new ArgumentError(meaning.actions[0], `${problem} (key ${quoted(key)})`);
}

function mayHoldObject(action: Action): boolean {
  const { origin, name } = converterOf(action);
  return takesPairs(action) || isCustom(action) || origin === 'custom' || name === 'json';
}

class Reader {
  readonly items: Item[] = [];
  private readonly keys: Keys[];

  constructor(
    private readonly levels: readonly Level[],
    private readonly withholds: Withholds,
  ) {
    this.keys = levels.map(({ definition }) => keysOf(definition));
  }

  /** Reads the object for the parser at `depth`. A command's section comes first, since it beats the keys beside it. */
  read(values: object, depth: number, prefix = ''): void {
    const entries = Object.entries(values) as [string, unknown][];
    const isSection = ([name, value]: [string, unknown]): boolean => this.isSection(name, value, depth, prefix);
    for (const [name, inner] of entries.filter(isSection)) this.read(inner as object, depth + 1, `${prefix}${name}.`);
    const taken = this.items.filter(({ value }) => value != null);
    for (const entry of entries) if (!isSection(entry)) this.readKey(...entry, depth, prefix, taken);
  }

  /** The command `env` may have a map `--env`. Where an object fits both, an entry could become a flag, so it is refused. */
  private isSection(name: string, value: unknown, depth: number, prefix: string): boolean {
    const [{ sections, meanings }, ...below] = this.keys.slice(depth);
    if (!isPlainObject(value) || meanings.has(name) || !sections.has(name)) return false;
    if (sections.get(name) !== this.levels[depth + 1]?.definition) return false;
    const rival = below.flatMap((keys) => keys.meanings.get(name)?.actions ?? []).find(mayHoldObject);
    if (rival === undefined) return true;
    const isTheirKey = (key: string): boolean => below.some((keys) => keys.meanings.has(key) || keys.sections.has(key));
    if (!Object.keys(value as object).some(isTheirKey)) return false;
    const problem = 'is both a command and this argument, and its value could be for either';
    throw new ArgumentError(rival, `the key ${quoted(prefix + name)} ${problem}`);
  }

  /** The parsers from `depth` on that know a name, innermost first. */
  private placesOf(name: string, depth: number): Pick<Item, 'meaning' | 'level' | 'dest'>[] {
    const places = this.keys.slice(depth).flatMap(({ meanings }) => {
      const meaning = meanings.get(name);
      if (meaning === undefined || meaning.actions.every(this.withholds)) return [];
      const [action] = meaning.actions;
      return { meaning, dest: action.dest, level: this.levels.findLast(({ ranks }) => ranks.has(action))! };
    });
    // A dest beats a flag and another spelling, also one of a parser further in.
    const dests = places.filter(({ dest }) => dest === name);
    return [...new Map((dests.length > 0 ? dests : places).map((place) => [place.level, place])).values()].reverse();
  }

  private readKey(name: string, value: unknown, depth: number, prefix: string, taken: readonly Item[]): void {
    const key = prefix + name;
    if (isPlainObject(value) && this.keys.slice(depth).some(({ branches }) => branches.has(name))) {
      for (const [inner, member] of Object.entries(value))
        this.readKey(`${name}.${inner}`, member, depth, prefix, taken);
      return;
    }
    const places = this.placesOf(name, depth);
    // A key of `setDefaults` may also be some option's flag.
    const isFixed = ({ definition: { defaults } }: Level): boolean =>
      defaults.has(name) && sameValue(defaults.get(name), value);
    if (places[0]?.dest !== name && this.levels.some(isFixed)) return;
    if (places.length === 0) return this.checkOtherKey(name, value, depth, key);
    const free = places.filter((one) => !taken.some(({ level, dest }) => level === one.level && dest === one.dest));
    // `--host a deploy --host a`, where both parsers require it.
    const used = free.filter(({ meaning }, at) => at === 0 || meaning.actions.some(({ required }) => required));
    for (const place of used) this.items.push({ key, value, ...place });
  }

  /** A parse's result also has the name of the command, what `setDefaults` gave, and perhaps the dest of `--config`. */
  private checkOtherKey(name: string, value: unknown, depth: number, key: string): void {
    const { levels, withholds } = this;
    if (key === '$schema' || COMMENT_KEYS.includes(name)) return;
    const holder = levels.findLast((level) => level.mentions(name));
    const owners = holder?.dests.get(name)?.owners ?? [];
    if (holder && !owners.some(withholds)) {
      const held = holder.storesCommandIn(name) ? holder.command : holder.declaredDefault(name);
      if (value == null || sameValue(held, value)) return;
      const why = owners.some(isSteering) ? 'steers the run' : owners.length > 0 ? 'names the command' : 'is fixed';
      throw new ArgumentError(undefined, `the key ${quoted(key)} ${why}, and cannot be given that value`);
    }
    const known = this.keys.slice(depth).flatMap(({ meanings }) => [...meanings.keys()]);
    const meant = closest(
      name,
      known.filter((one) => this.placesOf(one, depth).length > 0),
    );
    const suggestion = meant === undefined ? '' : `, maybe you meant ${quoted(meant)}?`;
    const cure = this.keys[depth].sections.has(name) ? ': it is not the command that was asked for' : suggestion;
    throw new ArgumentError(undefined, `unknown key ${quoted(key)}${cure}`);
  }
}

/** Throws for a key that no argument has. */
export function itemsIn(values: object, levels: readonly Level[], withholds: Withholds): Item[] {
  const reader = new Reader(levels, withholds);
  reader.read(values, 0);
  return reader.items;
}
