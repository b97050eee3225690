import type { Subcommand } from 'effective-argparse';
import type { tool } from './tool.mjs' with { 'resolution-mode': 'import' };

export default async function (old: Subcommand<typeof tool>) {
  return old.argument('--tag', { action: 'append' }).handler((args) => args.tag);
}
