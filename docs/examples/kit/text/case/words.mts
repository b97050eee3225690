import type { ArgumentParser } from 'effective-argparse';

/** The arguments that `upper` and `lower` share. */
export const withWords = <Parser extends ArgumentParser>(parser: Parser) =>
  parser.argument('words', { nargs: '+' }).argument('--join-with', { default: ' ', metavar: 'TEXT' });
