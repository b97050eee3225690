import { lazy } from '../support/lazy';
import type { Action } from './actions/action';
import { labelOf } from './naming';

const template = lazy((): typeof import('../support/text/template') => require('../support/text/template'));

/** These are what nearly all help texts use, and spare loading the template engine. */
const COMMON_PLACEHOLDERS = /%%|%\((?:default|prog)\)s/g;

export function checkHelpText(action: Action): void {
  const { help } = action;
  if (typeof help !== 'string' || !help.includes('%') || !help.replace(COMMON_PLACEHOLDERS, '').includes('%')) return;
  const problem = template().problemIn(help, action);
  if (problem !== undefined) throw new TypeError(`${labelOf(action)}: badly formed help string: ${problem}`);
}
