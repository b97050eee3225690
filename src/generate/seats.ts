// Which arguments exclude each other. An exclusive group, or a conflict with one dest, is a contest, and its arguments
// have seats in it. Two arguments exclude each other if they have different seats in one contest. That stays linear in
// the size of a group, as a list of pairs would not.
import type { Action } from '../model/actions/action';
import { type Definition, definitionTree } from '../model/definition';
import { SETTINGS } from '../model/settings';

export type Seat = readonly [contest: number, seat: number];

/** The seats of an action as an argument of the parser that has it, since `parents` shares actions among parsers. */
export type Seating = (definition: Definition, action: Action) => readonly Seat[];

type Place = readonly [Definition, Action];

/** Everything that a parser's `conflicts` can name, by dest. */
function placesInReach(definition: Definition): Map<string, Place[]> {
  const places = new Map<string, Place[]>();
  const path = new Set([definition]);
  for (const one of path) {
    for (const action of one.actions) places.set(action.dest, [...(places.get(action.dest) ?? []), [one, action]]);
    if (one.above) path.add(one.above);
  }
  return places;
}

/** Each contest as its seats, and each seat as the arguments on it. */
function contestsOf(definition: Definition): Place[][][] {
  const { exclusiveGroups, actions, hasRelations } = definition;
  const groups = exclusiveGroups.map(({ groupActions }) => groupActions.map((one): Place[] => [[definition, one]]));
  if (!hasRelations) return groups;
  const places = placesInReach(definition);
  const conflicts = actions.flatMap((action) =>
    (action[SETTINGS].conflicts ?? []).map((dest): Place[][] => [[[definition, action]], places.get(dest) ?? []]),
  );
  return [...groups, ...conflicts];
}

export function seatingOf(root: Definition): Seating {
  const seats = new Map<Definition, Map<Action, Seat[]>>();
  const seatsOf = (definition: Definition, action: Action): Seat[] => {
    const own = seats.get(definition) ?? seats.set(definition, new Map()).get(definition)!;
    return own.get(action) ?? own.set(action, []).get(action)!;
  };
  for (const [contest, sides] of [...definitionTree(root)].flatMap(contestsOf).entries()) {
    sides.forEach((places, seat) => places.forEach((place) => seatsOf(...place).push([contest, seat])));
  }
  return seatsOf;
}
