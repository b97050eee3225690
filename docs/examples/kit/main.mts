import { kit } from './kit.mjs';

await kit.run();
