// Defaults are spelt out, so the line still repeats the run after they change.
import { ArgumentParser } from 'effective-argparse';

const parser = new ArgumentParser();
parser.addArgument('--foo');
parser.addArgument('--bar', { default: 'spam' });
parser.addArgument('--baz', { type: 'int', default: 42 });
parser.parseArgs();

console.log(parser.effectiveInvocation());
