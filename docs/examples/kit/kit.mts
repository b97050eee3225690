// The whole tool. It runs nothing, so that a test can import it.
import { root } from './root.mjs';
import { text } from './text/index.mjs';

export const kit = root
  .command('text', { help: 'rewrite words' }, text)
  // Other commands, and the help that lists this one, start without its file.
  .command('size', { help: 'count the bytes of a file', load: () => import('./size.mjs') });
