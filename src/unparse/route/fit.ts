// How well a chain of subcommands explains a namespace.
import { definitionTree } from '../../model/definition';
import { getValue, hasValue } from '../../model/namespace';
import { OPTIONAL, SUPPRESS } from '../../support/constants';
import { sameValue } from '../../values/deep';
import { argumentDests, type Request } from '../request';
import type { Level } from './level';

/** How badly a route fits a namespace, gravest first. */
export interface Fit {
  readonly levels: readonly Level[];
  /** Subcommand dests that would hold another name. */
  wrongNames: number;
  /** Values of arguments that only other subcommands have. */
  readonly foreignKeys: string[];
  /** Values from `setDefaults`, such as handlers, that would differ. */
  wrongDefaults: number;
  /** Keys that only the namespace or only the route has. */
  oddKeys: number;
}

export const PERFECT_FIT: Fit = { levels: [], wrongNames: 0, foreignKeys: [], wrongDefaults: 0, oddKeys: 0 };

/** JSON drops a key that holds one of these. */
function isDroppedByJson(value: unknown): boolean {
  return value === undefined || typeof value === 'function';
}

export class Fitter {
  private argumentDests: Set<string> | undefined;
  private defaultKeys: Set<string> | undefined;

  constructor(private readonly request: Request) {}

  fit(levels: readonly Level[], isRecorded: boolean): Fit {
    const { request } = this;
    const { namespace } = request;
    const fit: Fit = { levels, wrongNames: 0, foreignKeys: [], wrongDefaults: 0, oddKeys: 0 };
    levels.forEach((level, depth) => {
      const dest = level.definition.subcommands?.dest ?? SUPPRESS;
      if (dest === SUPPRESS || !hasValue(namespace, dest)) return;
      const isShared = levels.some((other, at) =>
        at > depth ? other.mentions(dest) : at === depth && !other.command && other.dests.get(dest)?.actions.length,
      );
      const name = level.command ?? level.declaredDefault(dest);
      if (
        !isShared &&
        (getValue(namespace, dest) ?? undefined) !== (typeof name === 'symbol' ? undefined : (name ?? undefined))
      )
        fit.wrongNames++;
    });
    if (fit.wrongNames > 0 && !isRecorded) return { ...fit, oddKeys: Infinity };

    for (const key of Object.keys(namespace)) {
      if (levels.some((level) => level.dests.has(key)) || (isRecorded && request.isUnchanged(key))) continue;
      const value = getValue(namespace, key);
      const setter = levels.findLast(({ definition }) => definition.defaults.has(key));
      if (setter && sameValue(setter.definition.defaults.get(key), value)) continue;
      if (this.isArgumentDest(key) && value == null) fit.oddKeys++;
      else if (this.isArgumentDest(key)) fit.foreignKeys.push(key);
      else if (this.isDefaultKey(key)) fit.wrongDefaults++;
    }
    for (const level of levels) {
      for (const key of [...level.dests.keys(), ...level.definition.defaults.keys()]) {
        if (hasValue(namespace, key) || !level.alwaysSets(key)) continue;
        const mayBeDropped =
          isDroppedByJson(level.declaredDefault(key)) &&
          !level.storesCommandIn(key) &&
          !level.dests.get(key)?.actions.some((action) => level.alwaysOccurs(action) && action.nargs !== OPTIONAL);
        if (!mayBeDropped || Object.values(namespace).some(isDroppedByJson)) fit.oddKeys++;
      }
    }
    return fit;
  }

  private isArgumentDest(key: string): boolean {
    return (this.argumentDests ??= argumentDests(this.request.root)).has(key);
  }

  private isDefaultKey(key: string): boolean {
    this.defaultKeys ??= new Set(
      [...definitionTree(this.request.root)].flatMap(({ defaults }) => [...defaults.keys()]),
    );
    return this.defaultKeys.has(key);
  }
}

export function compareFits(one: Fit, other: Fit): number {
  const gravity = one.wrongNames - other.wrongNames || one.foreignKeys.length - other.foreignKeys.length;
  return gravity || one.wrongDefaults - other.wrongDefaults || one.oddKeys - other.oddKeys || 0;
}
