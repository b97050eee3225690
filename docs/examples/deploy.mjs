#!/usr/bin/env node
// A tool with nested subcommands that writes its own completion scripts and manual. It deploys nothing: it prints the
// command line that would repeat the run.
import { ArgumentParser, BooleanOptionalAction, REMAINDER, SUPPRESS } from 'effective-argparse';
import { completionScript, manPage, markdown } from 'effective-argparse/generate';

const VERSION = '2.4.0';

/** Stands in for a request to the cluster. */
async function servicesIn(environment) {
  return environment === 'production' ? ['api', 'billing', 'web'] : ['api', 'web', `sandbox-${environment}`];
}

const parser = new ArgumentParser({
  prog: 'deploy',
  description: 'Ship a service to a cluster. Releases are numbered, and any of them can be brought back.',
  epilog: 'Run "%(prog)s COMMAND --help" for the options of a command.',
  examples: [
    { argv: ['-e', 'staging', 'release', 'create', 'web.yaml'], help: 'Try a release on staging.' },
    { argv: ['exec', 'api', 'sh', '-c', 'echo $PORT'], help: 'Ask a running instance for its port.' },
  ],
});
parser.addArgument('--version', { action: 'version', version: `%(prog)s ${VERSION}` });
parser.addArgument('-v', '--verbose', { action: 'count', default: 0, help: 'say more; repeat for more still' });
parser.addArgument('-c', '--config', { action: 'config', help: 'read settings from a JSON file' });
parser.addArgument('--trace-file', { help: SUPPRESS });

const connection = parser.addArgumentGroup({ title: 'connection' });
connection.addArgument('-e', '--environment', {
  choices: ['dev', 'staging', 'production'],
  default: 'dev',
  env: 'DEPLOY_ENVIRONMENT',
  metavar: 'NAME',
  help: 'where to act: %(choices)s (default: %(default)s)',
});
connection.addArgument('--token', { env: 'DEPLOY_TOKEN', secret: true, help: 'the API token' });
connection.addArgument('--timeout', {
  type: 'float',
  default: 30,
  metavar: 'SECONDS',
  help: 'how long to wait for the cluster (default: %(default)s)',
});

const commands = parser.addSubparsers({ title: 'commands', dest: 'command', metavar: 'COMMAND', required: true });

const release = commands.addParser('release', { aliases: ['rel'], help: 'create, list and roll back releases' });
const releaseCommands = release.addSubparsers({ title: 'commands', dest: 'step', metavar: 'COMMAND', required: true });

const create = releaseCommands.addParser('create', {
  aliases: ['new'],
  help: 'roll out a new release',
  description: 'Roll out the service that a manifest describes, as the next release.',
  examples: [{ argv: ['api.yaml', '--set', 'MOTD', 'Back at 5'], help: 'Roll out with one setting changed.' }],
});
create.addArgument('manifest', {
  type: 'path',
  complete: { extensions: ['yaml', 'yml'] },
  help: 'the file that describes the service',
});
create.addArgument('-s', '--strategy', {
  choices: ['rolling', 'blue-green', 'canary'],
  default: 'rolling',
  metavar: 'NAME',
  help: 'how to replace running instances: %(choices)s (default: %(default)s)',
});
create.addArgument('-r', '--replicas', {
  type: 'int',
  default: 2,
  metavar: 'N',
  help: 'how many instances to run (default: %(default)s)',
});
create.addArgument('--set', { nargs: 2, action: 'append', metavar: ['KEY', 'VALUE'], help: 'override a setting' });
create.addArgument('--wait', {
  action: BooleanOptionalAction,
  default: true,
  help: 'wait until it is healthy (default: %(default)s)',
});

const list = releaseCommands.addParser('list', { aliases: ['ls'], help: 'show past releases' });
list.addArgument('-f', '--format', {
  choices: ['table', 'json', 'yaml'],
  default: 'table',
  help: 'how to print them (default: %(default)s)',
});

const rollback = releaseCommands.addParser('rollback', { help: 'go back to an earlier release' });
rollback.addArgument('number', { type: 'int', nargs: '?', help: 'the release; without it, the one before this' });

const exec = commands.addParser('exec', { help: 'run a program in an instance' });
exec.addArgument('service', {
  complete: (partial, args) => servicesIn(args.environment),
  help: 'whose instance to use',
});
exec.addArgument('program', { nargs: REMAINDER, help: 'the program and its arguments' });

const completion = commands.addParser('completion', { help: 'print a completion script' });
completion.addArgument('shell', { choices: ['bash', 'zsh', 'fish', 'powershell'], help: 'the shell to complete in' });

const manual = commands.addParser('manual', { help: 'print the manual' });
manual.addArgument('-f', '--format', {
  choices: ['man', 'markdown'],
  default: 'man',
  help: 'the markup to use (default: %(default)s)',
});

completion.handler(({ shell }) => process.stdout.write(completionScript(parser, shell)));
manual.handler(({ format }) =>
  process.stdout.write(format === 'man' ? manPage(parser, { version: VERSION }) : markdown(parser)),
);
for (const command of [create, list, rollback, exec]) command.handler(() => console.log(parser.effectiveInvocation()));

await parser.run();
