import type { TextCommand } from '../index.mjs';
import { withWords } from './words.mjs';

export const lower = (parser: TextCommand) =>
  withWords(parser).handler((args) => args.words.join(args.joinWith).toLocaleLowerCase(args.locale));
