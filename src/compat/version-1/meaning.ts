// How a version 1 parser parses and fails. Every other parser passes through here untouched.
import type { Action } from '../../model/actions/action';
import { SubParsersAction } from '../../model/actions/subparsers';
import { abortParse } from '../../model/current-parse';
import { type Definition, DEFINITION } from '../../model/definition';
import { Namespace } from '../../model/namespace';
import { SETTINGS } from '../../model/settings';
import { currentSession } from '../../parse/session';
import { ArgumentParser } from '../../parser/argument-parser';
import { ActionsContainer, CREATE_ACTION } from '../../parser/container';
import { ArgumentGroup } from '../../parser/groups';
import { host } from '../../support/host';
import { setValue } from '../../support/properties';
import type { Options } from '../spelling';
import { adopt, guardConverter, wordsIn } from './actions';
import { isDeclaring } from './declare';
import { intercept } from './intercept';
import { tidied, withoutUnknownKeys } from './lenience';
import { addAccessMethods } from './namespace';
import { isVersion1, presumeVersion1 } from './recognize';

/** The parsers that were given the option `debug`. On any other, a field of that name is the program's own. */
export const debugged = new WeakSet<Definition>();
/** The actions whose class is written as a function, which only version 1 allows. */
export const inheriting = new WeakSet<Action>();

const parser = ArgumentParser.prototype;

type Outcome = [Options, string[]];

/** A subcommand fills its parent's namespace, so only `setDefaults` replaces what the parent has put there. */
function fromParent(definition: Definition, parse: (start?: Namespace) => Outcome): Outcome {
  const run = currentSession()?.run;
  if (!definition.startsFromParent || run?.entering !== definition) return parse();
  const above = run.record.namespace as Options;
  const inherited = Object.entries(above).filter(([key]) => !definition.defaults.has(key));
  return parse(new Namespace(Object.fromEntries(inherited)));
}

for (const name of ['parseKnownArgs', 'parseKnownIntermixedArgs']) {
  intercept(parser, name, (original) => {
    return function (this: ArgumentParser, argv: unknown, given: object | undefined) {
      const definition = this[DEFINITION];
      const { actions } = definition;
      if (actions.some((action) => inheriting.has(action))) presumeVersion1(definition);
      if (!isVersion1(definition)) return original.call(this, argv, given);

      definition.startsFromParent = Boolean(definition.parent);
      // An action from `parents` may serve other parsers too, so it stays as it is.
      const own = actions.filter((action) => action[SETTINGS].definition === definition);
      own.forEach(adopt);
      own.forEach(guardConverter);
      const parse = (start = given): Outcome => original.call(this, argv, start);
      const outcome = given ? parse() : fromParent(definition, parse);
      const [values] = outcome;
      for (const { dest, default: initial } of actions) {
        if (initial === undefined && dest in values && values[dest] === undefined) setValue(values, dest, null);
      }
      addAccessMethods(values, definition);
      return outcome;
    };
  });
}

intercept(ActionsContainer.prototype, 'getDefault', (original) => {
  return function (this: ActionsContainer, dest: string) {
    const value: unknown = original.call(this, dest);
    return isVersion1(this[DEFINITION]) ? (value ?? null) : value;
  };
});

function isDebugging(definition: Definition): boolean {
  const { debug } = definition.parser as { debug?: unknown };
  if (!isVersion1(definition)) return debugged.has(definition) && Boolean(debug);
  return Boolean(debug) || (definition.parent !== undefined && isDebugging(definition.parent));
}

intercept(parser, 'error', (original) => {
  return function (this: ArgumentParser, mistake: unknown) {
    if (isDebugging(this[DEFINITION]) && !host.isCapturing()) {
      abortParse();
      throw mistake instanceof Error ? mistake : new Error(String(mistake));
    }
    return original.call(this, mistake instanceof Error && isVersion1(this[DEFINITION]) ? mistake.message : mistake);
  };
});

intercept(parser, 'exit', (original) => {
  return function (this: ArgumentParser, status?: number, message?: string) {
    if (status !== 0 || !message || !isVersion1(this[DEFINITION])) return original.call(this, status, message);
    this.printMessage(message, host.stdout());
    return original.call(this, status);
  };
});

for (const [prototype, name] of [
  [parser, 'addSubparsers'],
  [parser, 'addArgumentGroup'],
  [parser, 'addMutuallyExclusiveGroup'],
  [ArgumentGroup.prototype, 'addMutuallyExclusiveGroup'],
] as const) {
  intercept(prototype, name, (original) => {
    return function (this: ActionsContainer, options: Options) {
      const add = (known: Options): unknown => original.call(this, known);
      return isVersion1(this[DEFINITION]) ? withoutUnknownKeys(tidied(options), add) : add(options);
    };
  });
}

intercept(SubParsersAction.prototype, 'addParser', (original) => {
  return function (this: SubParsersAction, name: string, options: Options = {}) {
    const { definition } = this[SETTINGS];
    const add = (known: Options): ArgumentParser => original.call(this, name, known);
    if (definition && isVersion1(definition)) return withoutUnknownKeys(tidied(options), add);
    return add(options);
  };
});

// A getter for `choices` may not be ready to answer until the parse.
intercept(ActionsContainer.prototype, CREATE_ACTION, (original) => {
  return function (this: ActionsContainer, ...args: unknown[]) {
    const action = original.apply(this, args) as Action;
    const { get, configurable } = Object.getOwnPropertyDescriptor(action, 'choices') ?? {};
    if (get && configurable && isDeclaring()) {
      Object.defineProperty(action, 'choices', { get: () => (isDeclaring() ? undefined : wordsIn(get.call(action))) });
    }
    return action;
  };
});
