// Words and values from beyond the command line, loaded only by parsers that ask for them.
export { checkPackedValues, expandArgumentFiles } from './argument-files';
export { readConfigValues } from './config-file';
export { isOfferedByEnvironment } from './environment';
export { applyOutsideSources, OutsideFeed } from './outside';
export { rememberingFiles } from './text-file';
