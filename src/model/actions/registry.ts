import type { ActionClass } from './action';
import { AppendAction, AppendConstAction, ExtendAction } from './append';
import { ConfigAction } from './config';
import { HelpAction, InvocationAction, VersionAction } from './control';
import { CountAction } from './count';
import { LeftoversAction } from './leftovers';
import { MapAction } from './map';
import { ReplayAction } from './replay';
import { StoreAction, StoreConstAction, StoreFalseAction, StoreTrueAction } from './store';
import { SubParsersAction } from './subparsers';

/** The classes that `action` can name. */
export const BUILTIN_ACTIONS: ReadonlyMap<unknown, ActionClass> = new Map<unknown, ActionClass>([
  [undefined, StoreAction],
  ['store', StoreAction],
  ['store_const', StoreConstAction],
  ['store_true', StoreTrueAction],
  ['store_false', StoreFalseAction],
  ['append', AppendAction],
  ['append_const', AppendConstAction],
  ['extend', ExtendAction],
  ['count', CountAction],
  ['map', MapAction],
  ['leftovers', LeftoversAction],
  ['help', HelpAction],
  ['version', VersionAction],
  ['invocation', InvocationAction],
  ['config', ConfigAction],
  ['replay', ReplayAction],
  ['parsers', SubParsersAction],
]);
