import type { TextCommand } from '../index.mjs';
import { lower } from './lower.mjs';
import { upper } from './upper.mjs';

export const changeCase = (parser: TextCommand) =>
  parser
    .subcommands({ defaultCommand: 'upper' })
    .command('upper', { help: 'to capitals (the default)' }, upper)
    .command('lower', { help: 'to small letters' }, lower);
