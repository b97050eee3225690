// Parses a command line and prints the line that repeats it.
import { ArgumentParser } from 'effective-argparse';

const parser = new ArgumentParser({ description: 'Greets someone.' });
parser.addArgument('name', { help: 'whom to greet' });
parser.addArgument('-g', '--greeting', { help: 'what to say' });
const args = parser.parseArgs();

console.log(`${args.greeting ?? 'Hello'}, ${args.name}!`);
console.log(parser.effectiveInvocation());
