// One argument a line, ready to paste.
import { ArgumentParser } from 'effective-argparse';

const parser = new ArgumentParser();
parser.addArgument('--title', { default: 'Weekly report' });
parser.addArgument('--pages', { type: 'int', nargs: 2, default: [1, 10] });
parser.addArgument('-v', '--verbose', { action: 'count' });
parser.addArgument('files', { nargs: '*' });
parser.parseArgs();

console.log(parser.effectiveInvocation({ pretty: true }));
