// Words and values from beyond the command line, loaded only by parsers that ask for them.
export { expandArgumentFiles } from './argument-files';
export { isOfferedByEnvironment } from './environment';
export { applyOutsideSources, postpone } from './outside';
export { checkRepeatable } from './repeatable';
