// A relative path is printed absolute, so the line works from any folder.
import { ArgumentParser } from 'effective-argparse';

const parser = new ArgumentParser();
parser.addArgument('--src', { type: 'path', default: '.' });
parser.parseArgs();

console.log(parser.effectiveInvocation());
