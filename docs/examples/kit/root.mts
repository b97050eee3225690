// What every command has. The commands import this file, so it imports none of them.
import { ArgumentParser } from 'effective-argparse';

export const root = new ArgumentParser({
  prog: 'kit',
  description: 'Small jobs on text.',
  style: 'node',
  envPrefix: 'KIT',
})
  .argument('--json', { action: 'store_true', global: true, help: 'print the result as JSON' })
  .argument('--show-line', { action: 'store_true', global: true, help: 'print the line that repeats the run' })
  .subcommands({ required: true, helpCommand: true })
  // Each handler only returns its result, and this prints it.
  .aroundHandler(async (args, next) => {
    const result = await next();
    console.log(args.json ? JSON.stringify({ result }) : String(result));
    if (args.showLine) console.error(lineFor(args));
    return result;
  });

/** The line that repeats the run. It leaves out the flags that nothing has set, where the style writes `--json=false`. */
function lineFor(args: object): string {
  const sources = root.sources();
  const unset = Object.entries(args).filter(([dest, value]) => value === false && sources[dest].kind === 'default');
  return root.effectiveInvocation({ omit: ['showLine', ...unset.map(([dest]) => dest)] });
}
