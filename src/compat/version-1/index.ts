// npm argparse 1: its names, most of which version 2 takes too, and its meanings. Loading this changes no other parser.
import './meaning';
import './private-names';

export { construct, initialize } from './construct';
export { addArgument } from './declare';
export { hasOldName } from './names';
export { isVersion1 } from './recognize';
