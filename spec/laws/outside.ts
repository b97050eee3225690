// Variables and a config file for a generated parser.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, specsIn } from '../support/generated';
import { scratch } from '../support/helpers';

const folder = scratch();

/** Writes a file of the run's own. It is made anew, since emptying a file is slow on some file systems. */
export function writeJson(name: string, content: object): string {
  const path = join(folder, name);
  rmSync(path, { force: true });
  writeFileSync(path, JSON.stringify(content));
  return path;
}

/** The parser of `spec`, which also reads variables, the config file that `LAW_CONFIG` names, and saved runs. */
export function toolFor(spec, make?: (settings) => any) {
  const parser = build(spec, { envPrefix: 'LAW_' }, make);
  parser.addArgument('--read-config', { action: 'config', env: 'LAW_CONFIG' });
  parser.addArgument('--replay', { action: 'replay' });
  return parser;
}

const longFlagOf = ({ names }): string | undefined => names.find((name) => name.startsWith('--'));

/** A value that suits the argument, in the form that a config file has. */
function valueFor(c, { options: { action, nargs, delimiter }, words }): unknown {
  if (!words) return action === 'count' ? c.below(4) : c.oneIn(2);
  const word = () => c.pick(c.oneIn(4) ? words : words.slice(0, 2));
  if (action === 'map') return Object.fromEntries([word().split(/=(.*)/s).slice(0, 2)]);
  const several = () => Array.from({ length: typeof nargs === 'number' ? nargs : 1 + c.below(2) }, word);
  if (delimiter) return several();
  const item = () => (nargs === undefined || nargs === '?' ? word() : several());
  return action === 'append' ? [item(), ...c.some(1, item)] : item();
}

function configFor(c, spec): object {
  const options = spec.arguments.filter((one) => longFlagOf(one) && c.oneIn(2));
  return Object.fromEntries([
    ...options.map((one) => [longFlagOf(one), valueFor(c, one)]),
    ...spec.commands.map((command) => [command.name, configFor(c, command.spec)]),
  ]);
}

/** Gives some of the options a variable, and some a key. `variables` also names the file, which is written here. */
export function outsideFor(c, spec): { variables: Record<string, string>; config: object } {
  const config = configFor(c, spec);
  const variables = { LAW_CONFIG: writeJson('config.json', config) };
  const all = specsIn(spec).flatMap((level) => level.arguments);
  for (const argument of all) {
    // Options with one flag read one variable, whose value has to suit them all.
    const isUnlike = (other) =>
      longFlagOf(other) === longFlagOf(argument) &&
      ['action', 'type', 'nargs', 'delimiter'].some((key) => other.options[key] !== argument.options[key]);
    if (!longFlagOf(argument) || all.some(isUnlike) || !c.oneIn(3)) continue;
    const value = valueFor(c, argument);
    const name = longFlagOf(argument)!.slice(2).replaceAll('-', '_').toUpperCase();
    variables[`LAW_${name}`] = typeof value === 'string' ? value : JSON.stringify(value);
  }
  return { variables, config };
}
