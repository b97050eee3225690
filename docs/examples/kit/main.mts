import { root } from './root.mjs';
import { size } from './size.mjs';
import { text } from './text/index.mjs';

await root
  .command('text', { help: 'rewrite words' }, text)
  .command('size', { help: 'count the bytes of a file' }, size)
  .run();
