// A program that emits declarations has to name these types with nothing but the package's exports.
import { type ArgumentOptions, ArgumentParser, BooleanOptionalAction, FileType, SUPPRESS } from 'effective-argparse';

declare const options: ArgumentOptions;

export const started = new ArgumentParser({ prefixChars: '+', argumentDefault: SUPPRESS });
export const unknown = new ArgumentParser(JSON.parse('{}'));
export const open = new ArgumentParser().argument('-x', options);
export const parent = started.argument('+x', { type: new FileType('w'), default: ['a'] }).defaults({ list: [1] });
export const child = new ArgumentParser({ parents: [parent] });
export const file = new FileType();
export const group = new ArgumentParser().addArgumentGroup().argument('--x', { action: BooleanOptionalAction });
export const tool = child
  .group({}, (inner) => inner.argument('a', { nargs: 2, type: 'date' }))
  .subcommands({})
  .command('run', {}, (run) => run.argument('-n', { action: 'append', choices: ['a', 'b'] }))
  .command('stop');
export const args = tool.parseArgs();
export const known = tool.parseKnownArgs([], { extra: 1 });
export const tried = tool.tryParse();
export const sources = tool.sources();
