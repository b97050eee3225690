// Builds dist/: the declarations, one file that every program loads, and one for each part that is loaded on demand.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleCode } from './code.mjs';
import { emitDeclarations } from './declarations.mjs';
import { internalProperties } from './internal-properties.mjs';
import { createProgram, ROOT } from './project.mjs';

const program = createProgram();
const declarations = emitDeclarations(program);
const code = await bundleCode(internalProperties(createProgram(program), [...declarations.values()]));

const dist = join(ROOT, 'dist');
rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
for (const [name, text] of [...declarations, ...code]) writeFileSync(join(dist, name), text);
