import type { Subcommand } from 'effective-argparse';
import { report, type root } from './root.mjs';

export const size = (parser: Subcommand<typeof root>) =>
  parser
    .argument('file', { type: 'path' })
    .argument('--gzip', { action: 'store_true', help: 'after compression' })
    .argument('--level', { type: 'int', choices: [1, 6, 9], default: 6, requires: ['gzip'] })
    .handler(async (args) => {
      // Other commands, and help, start without this module.
      const { measure } = await import('./measure.mjs');
      report(args, await measure(args.file, args.gzip ? args.level : undefined));
    });
