// The line names the subcommands that ran, although no dest holds them.
import { ArgumentParser } from 'effective-argparse';

const parser = new ArgumentParser();
parser.addArgument('--jobs', { type: 'int', default: 4 });
const commands = parser.addSubparsers({ required: true });
commands.addParser('clean', { help: 'remove what was built' });

const build = commands.addParser('build', { help: 'compile the project' });
build.addArgument('--target', { choices: ['arm', 'x86'], default: 'arm' });
const docs = build.addSubparsers().addParser('docs', { help: 'build only the manual' });
docs.addArgument('--format', { default: 'html' });
parser.parseArgs();

console.log(parser.effectiveInvocation({ pretty: true }));
