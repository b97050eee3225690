// Node has no `process.getBuiltinModule` before 20.16.
// The name has no `node:`, so that `browser` in package.json can take the module out of a bundle for a page.
import Module from 'module';

/** In a variable, since webpack would try to follow the call, and warn that it cannot. */
const { createRequire } = Module;

export function requireBuiltin(anyFile: string, name: string): unknown {
  return createRequire(anyFile)(name);
}
