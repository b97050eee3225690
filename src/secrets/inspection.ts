// How a result and an action look when they are printed: without their secrets.
import { MASK, SUPPRESS } from '../support/constants';
import { host } from '../support/host';
import { inspected } from '../support/text/show';
import type { Action } from '../model/actions/action';
import { recordOf } from '../record/record';
import { redactorOf } from '.';
import { isSecret, SETTINGS } from '../model/settings';

/** `Namespace(jobs=4, name='x')`, with `show` for each value. */
export function describeNamespace(namespace: object, show: (value: unknown) => string): string {
  const redactor = redactorOf([], recordOf(namespace), namespace);
  const fields = Object.entries(namespace).map(([dest, value]) => {
    const name = /^[\w$]+$/.test(dest) ? dest : inspected(dest);
    return `${name}=${redactor.inspected(dest, value, show)}`;
  });
  return `Namespace(${fields.join(', ')})`;
}

/** An action's public fields. What the library keeps beside them holds the words of parses. */
export function describeAction(action: Action, options: object): string {
  const { definition } = action[SETTINGS];
  const redactor = redactorOf(definition ? [definition] : []);
  const fields: Record<string, unknown> = Object.fromEntries(Object.entries(action));
  for (const key of isSecret(action) ? ['default', 'const', 'choices'] : []) {
    if (fields[key] != null && fields[key] !== SUPPRESS)
      fields[key] = definition ? redactor.value(action, fields[key]) : MASK;
  }
  return `${action.constructor.name} ${redactor.inspected('', fields, (shown) => host.util().inspect(shown, options))}`;
}
