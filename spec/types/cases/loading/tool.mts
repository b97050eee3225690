import { ArgumentParser } from 'effective-argparse';
import { typeOf } from '../expect.js';

// The commands' files name this very parser as their parent.
export const tool = new ArgumentParser({ style: 'node' })
  .argument('--log-level', { type: 'int', default: 0, global: true })
  .subcommands({ dest: 'name', required: true })
  .command('deploy', { aliases: ['d'], load: () => import('./deploy.mjs') })
  .command('old', { load: () => import('./common.cjs') })
  .command('status', {}, (status) => status.handler(() => true))
  .group({}, (group) => group.argument('--version', { action: 'version', version: '1' }))
  .defaults({ logLevel: 1 })
  .aroundHandler((args, next) => (args.logLevel.toFixed(), next()))
  .handler((args) => args.logLevel);

typeOf(tool.parseArgs()).is<
  | { logLevel: number; name: 'deploy' | 'd'; dryRun: boolean; verb: undefined }
  | { logLevel: number; name: 'deploy' | 'd'; dryRun: boolean; verb: 'undo'; steps: number }
  | { logLevel: number; name: 'old'; tag: string[] }
  | { logLevel: number; name: 'status' }
>();
typeOf(tool.run()).is<Promise<string | number | string[] | boolean>>();
tool.argvFor({ steps: 1 }, { command: ['deploy', 'undo'] });
// @ts-expect-error a loaded command's keys are known too
tool.argvFor({}, { command: ['deploy', 'undo'] });

// A loader may give the function itself.
const plain = new ArgumentParser().subcommands({ required: true });
const build = (parser: ArgumentParser) => parser.argument('--a-b');
typeOf(plain.command('a', { load: () => build }).parseArgs()).is<{ a_b: string | undefined }>();

// The types do not guess at a function that was written for other settings, or that they cannot see.
const camel = new ArgumentParser({ destCase: 'camel' }).subcommands({ required: true });
typeOf(camel.command('a', { load: () => build }).parseArgs().a_b).is<unknown>();
typeOf(plain.command('a', { load: () => JSON.parse('0') }).parseArgs().x).is<unknown>();
typeOf(plain.command('a', { load: () => (a: ArgumentParser) => void a.addArgument('x') }).run()).is<Promise<unknown>>();
