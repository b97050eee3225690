import type { TextCommand } from '../index.mjs';
import { withWords } from './words.mjs';

export const upper = (parser: TextCommand) =>
  withWords(parser).handler((args) => args.words.join(args.joinWith).toLocaleUpperCase(args.locale));
