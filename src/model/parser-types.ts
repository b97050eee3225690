// The one place where a lower folder names a higher one, and only its types: argparse's own signatures hand an action
// its parser, and a formatter the parser's groups.
export type { ArgumentParser } from '../parser/argument-parser';
export type { ArgumentGroup, MutuallyExclusiveGroup } from '../parser/groups';
export type { ArgumentParserClass, SubArgumentParserOptions } from '../parser/options';
