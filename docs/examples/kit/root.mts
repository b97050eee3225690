// The options that every command has. The commands import this file, so it imports none of them.
import { type ArgsOf, ArgumentParser } from 'effective-argparse';

export const root = new ArgumentParser({
  prog: 'kit',
  description: 'Small jobs on text.',
  destCase: 'camel',
  envPrefix: 'KIT',
  suggestOnError: true,
})
  .argument('--json', { action: 'store_true', global: true, help: 'print the result as JSON' })
  .argument('--show-line', { action: 'store_true', global: true, help: 'print the line that repeats the run' })
  .subcommands({ title: 'commands', required: true, helpCommand: true });

export function report({ json, showLine }: ArgsOf<typeof root>, result: string | number): void {
  console.log(json ? JSON.stringify({ result }) : String(result));
  if (showLine) console.error(root.effectiveInvocation({ omit: ['showLine'] }));
}
