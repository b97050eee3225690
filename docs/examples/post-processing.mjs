// The program turns "30 minutes ago" into a Date after parsing, and the line holds that moment.
import { ArgumentParser } from 'effective-argparse';

const parser = new ArgumentParser();
parser.addArgument('--before', { default: '30 minutes ago', help: 'an ISO time, or "N minutes ago"' });
const args = parser.parseArgs();

const minutes = /^(\d+) minutes? ago$/.exec(args.before)?.[1];
args.before = new Date(minutes === undefined ? args.before : Date.now() - minutes * 60_000);
if (Number.isNaN(args.before.getTime())) parser.error('argument --before: not a time');

console.log(parser.effectiveInvocation());
