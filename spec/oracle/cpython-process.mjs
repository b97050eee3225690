// Runs cpython.py in Pyodide, which cannot load inside jest's sandbox. Each message is a list of cases as JSON.
import { readFileSync } from 'node:fs';
import { loadPyodide } from 'pyodide';

const ready = loadPyodide().then((python) => {
  python.runPython(readFileSync(new URL('cpython.py', import.meta.url), 'utf8'));
  return python.globals.get('answer');
});
// Node would quote the failing line, which is a megabyte of minified code.
process.on('uncaughtException', (error) => {
  console.error(error.message);
  process.exit(1);
});
process.on('message', async (request) => process.send((await ready)(request)));
