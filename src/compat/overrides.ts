// Runs a program's override of a method that has two names exactly once, by whichever name it calls the original.
import { currentSession } from '../parse/session';
import { defineMethod } from './spelling';
import { type Method, type Twins, twinsOf } from './twins';

type Members = Record<PropertyKey, unknown>;

/** The subclasses whose overrides report that they are running, and the functions that make them do so. */
const tracked = new WeakSet<object>();
const helpers = new WeakMap<Method, boolean>();
/** Whether one of the library's constructors is at work for a subclass. */
let isConstructing = false;

const NO_CODE = /\/\/.*|\/\*[^]*?\*\/|(['"`])(?:\\[^]|(?!\1)[^\\])*\1/g;

/** A function's text without its comments and strings, but with the expressions inside a template. */
function codeOf(method: Method): string {
  return String(method).replace(NO_CODE, (text, quote) => (quote === '`' && text.match(/\$\{[^}]*/g)?.join()) || ' ');
}

/**
 * npm argparse leaves camelCase names free, so a program may have a `parseArgs` of its own, with other parameters, that
 * is built on `parse_args`. Released programs rely on both, and short of running it, only its code tells it from an
 * override, which is synchronous and turns to the base class.
 */
function isHelper(method: Method, name: PropertyKey, { snake }: Twins): boolean {
  if (name === snake) return false;
  if (!helpers.has(method)) {
    const text = codeOf(method);
    const isOverride = !/^async\b/.test(text) && /(?:super|prototype)\s*[.[]/.test(text);
    helpers.set(method, !isOverride && new RegExp(`\\.${snake}\\b`).test(text));
  }
  return helpers.get(method)!;
}

function namesRunningOn(self: object, { running }: Twins): readonly PropertyKey[] {
  return running?.self === self ? running.names : [];
}

function callWith(twins: Twins, running: Twins['running'], method: Method, self: object, args: unknown[]): unknown {
  const before = twins.running;
  twins.running = running;
  try {
    return method.apply(self, args);
  } finally {
    twins.running = before;
  }
}

/** Continues a call that has reached the library by the name `own`: to the override under `other`, if that is due. */
export function dispatch(twins: Twins, self: object, own: PropertyKey, other: PropertyKey, args: unknown[]): unknown {
  const method = (self as Members)[other] as Method;
  const isOverride = typeof method === 'function' && !twinsOf.has(method) && !isHelper(method, other, twins);
  if (isOverride && !namesRunningOn(self, twins).includes(other)) {
    return callWith(twins, { self, names: [own, other] }, method, self, args);
  }
  // The original may call the method anew, as a formatter does for subcommands.
  return callWith(twins, undefined, twins.original, self, twins.adapt ? twins.adapt(args, self, own) : args);
}

/** The library's own calls are not what a helper is there for: to add `--help`, or to go on with a parse. */
function isOwnCall({ snake }: Twins): boolean {
  return isConstructing || (snake.startsWith('parse_known') && currentSession() !== undefined);
}

/** A direct call of an override passes no code of ours, so a wrapper has to note it. */
function track(prototype: object, name: string, base: Method, twins: Twins): void {
  const method: unknown = Object.getOwnPropertyDescriptor(prototype, name)!.value;
  if (typeof method !== 'function' || twinsOf.has(method)) return;
  const helps = isHelper(method as Method, name, twins);
  const wrapper = new Proxy(method as Method, {
    apply: (target, self: object, args: unknown[]) =>
      helps && isOwnCall(twins)
        ? base.apply(self, args)
        : callWith(twins, { self, names: [...namesRunningOn(self, twins), name] }, target, self, args),
  });
  helpers.set(wrapper, helps);
  if (!Object.isFrozen(prototype)) defineMethod(prototype, name, wrapper);
}

/** Runs the library's constructor, `construct`, for a subclass of the class with the prototype `base`. */
export function constructSubclass(base: object, subclass: object, construct: () => object): object {
  for (let one = subclass; Object.prototype.isPrototypeOf.call(base, one); one = Object.getPrototypeOf(one) as object) {
    if (tracked.has(one)) break;
    tracked.add(one);
    for (const name of Object.getOwnPropertyNames(one)) {
      const method = methodOf(base, name);
      const twins = method && twinsOf.get(method);
      if (twins) track(one, name, method, twins);
    }
  }
  const before = isConstructing;
  isConstructing = true;
  try {
    return construct();
  } finally {
    isConstructing = before;
  }
}

/** Reads no field, since their getters need an instance. */
function methodOf(prototype: object | null, name: string): Method | undefined {
  if (prototype === null) return undefined;
  const property = Object.getOwnPropertyDescriptor(prototype, name);
  return property ? (property.value as Method) : methodOf(Object.getPrototypeOf(prototype) as object | null, name);
}
