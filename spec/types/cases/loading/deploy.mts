import type { Subcommand } from 'effective-argparse';
import { typeOf } from '../expect.js';
import type { tool } from './tool.mjs';

export default (deploy: Subcommand<typeof tool>) =>
  deploy
    .argument('--dry-run', { action: 'store_true' })
    .subcommands({ dest: 'verb' })
    .handler((args) => (typeOf(args).is<{ logLevel: number; name: string; dryRun: boolean; verb: undefined }>(), 'ok'))
    .command('undo', {}, (undo) => undo.argument('steps', { type: 'int' }).handler((args) => args.steps));
