// The ways into version-1/. Each is taken only by a call that would fail without it.
import type { Action } from '../model/actions/action';
import { DEFINITION } from '../model/definition';
import { ArgumentParser } from '../parser/argument-parser';
import { ActionsContainer } from '../parser/container';
import { noteDialect } from './dialect';

export type Class = new (...args: never[]) => object;

let loaded: typeof import('./version-1') | undefined;

export function version1(): typeof import('./version-1') {
  return (loaded ??= require('./version-1') as typeof import('./version-1'));
}

export function construct(core: Class, args: unknown[], target: Class): object {
  const options = args[0] as object;
  const needsVersion1 = loaded || (core === ArgumentParser && ('version' in options || 'debug' in options));
  const made = needsVersion1
    ? version1().construct(core, args, target)
    : (Reflect.construct(core, args, target) as object);
  if (made instanceof ArgumentParser && (options as { style?: string }).style) noteDialect(made[DEFINITION], 'later');
  return made;
}

const container = ActionsContainer.prototype;
const { addArgument, argument } = container;

container.addArgument = function (...declaration): Action {
  try {
    if (!loaded?.isVersion1(this[DEFINITION])) return addArgument.apply(this, declaration);
  } catch (error) {
    if (!(error instanceof TypeError && version1().hasOldName(this, declaration))) throw error;
  }
  return version1().addArgument(this, declaration, addArgument);
};

// A chain's types know nothing of version 1's meanings.
container.argument = function (this: ActionsContainer, ...declaration: unknown[]): unknown {
  noteDialect(this[DEFINITION], 'later');
  return Reflect.apply(argument, this, declaration);
} as typeof argument;
