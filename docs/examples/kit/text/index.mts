import type { Subcommand } from 'effective-argparse';
import type { root } from '../root.mjs';
import { changeCase } from './case/index.mjs';
import { fill } from './fill.mjs';

// Apart from the commands below, whose types depend on it.
const withOptions = (parser: Subcommand<typeof root>) =>
  parser
    .argument('--locale', { choices: ['en', 'de', 'tr'], default: 'en', global: true, help: 'the language' })
    .subcommands({ required: true });

export type TextCommand = Subcommand<ReturnType<typeof withOptions>>;

export const text = (parser: Subcommand<typeof root>) =>
  withOptions(parser)
    .command('case', { help: 'change the case' }, changeCase)
    .command('fill', { help: 'fill in a template' }, fill);
