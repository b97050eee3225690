// Constructors as version 1 has them.
import { Action } from '../../model/actions/action';
import { DEFINITION } from '../../model/definition';
import { ArgumentParser } from '../../parser/argument-parser';
import { ADD_ACTION, CREATE_ACTION } from '../../parser/container';
import { VersionAction } from '../../model/actions/control';
import type { Options } from '../spelling';
import { addOldMembers } from './actions';
import { isDeclaring } from './declare';
import { tidied, withoutUnknownKeys } from './lenience';
import { debugged, inheriting } from './meaning';
import { withOurKeys } from './names';
import { isVersion1, presumeVersion1 } from './recognize';

type Class = new (...args: never[]) => object;
type Make<Instance> = (options: Options) => Instance;

function makeParser(all: Options, make: Make<ArgumentParser>): ArgumentParser {
  const { version, debug, ...options } = all;
  const parents = Array.isArray(options.parents) ? (options.parents as Partial<ArgumentParser>[]) : [];
  const hasOldParent = parents.some((parent) => parent?.[DEFINITION] && isVersion1(parent[DEFINITION]));
  if (version === undefined && debug === undefined && !hasOldParent) return make(options);

  const parser = options.style === undefined ? withoutUnknownKeys(tidied(options), make) : make(options);
  presumeVersion1(parser[DEFINITION]);
  if (debug !== undefined) debugged.add(Object.assign(parser, { debug })[DEFINITION]);
  if (version !== undefined) {
    const prefix = parser.prefixChars.includes('-') ? '-' : parser.prefixChars[0];
    const optionStrings = [`${prefix}v`, `${prefix}${prefix}version`];
    Object.assign(parser, { version });
    parser[ADD_ACTION](parser[CREATE_ACTION](VersionAction, { optionStrings, dest: 'version', version: `${version}` }));
  }
  return parser;
}

/** Such an action hands all its options to the base class, also a `delimiter` that it applies itself. */
function makeAction(all: Options, make: Make<Action>): Action {
  const { role: _role, merge: _merge, delimiter: _delimiter, ...options } = all;
  return withoutUnknownKeys(withOurKeys(options), make);
}

function isActionClass(core: Class): boolean {
  return core === Action || core.prototype instanceof Action;
}

export function construct(core: Class, args: unknown[], target: Class): object {
  const make = (options: Options): never => Reflect.construct(core, [options], target) as never;
  if (core === ArgumentParser) return makeParser(args[0] as Options, make);
  if (!isActionClass(core) || !isDeclaring()) return Reflect.construct(core, args, target) as object;
  const action = makeAction(args[0] as Options, make);
  addOldMembers(action);
  return action;
}

/** For `Action.call(this, options)` in the constructor of a subclass that is written as a function. */
export function initialize(self: object, core: Class, args: unknown[]): object {
  const target = Object.assign(function () {}, { prototype: Object.getPrototypeOf(self) }) as unknown as Class;
  const made = isActionClass(core)
    ? makeAction(args[0] as Options, (options) => Reflect.construct(core, [options], target) as Action)
    : construct(core, args, target);
  Object.defineProperties(self, Object.getOwnPropertyDescriptors(made));
  if (self instanceof Action) {
    addOldMembers(self);
    inheriting.add(self);
  } else if (self instanceof ArgumentParser) {
    self[DEFINITION].parser = self;
  }
  return self;
}
