// The layout code behind HelpFormatter, loaded when help or usage is first needed.
export { writtenDest } from '../model/written-dest';
export { paint } from './color';
export { addEntry, expandHelp, formatEntry, formatInvocation, helpWithDefault } from './entries';
export { formatArgs, metavarsOf, typeNameOf } from './metavars';
export { helpPage, helpPointer, usagePage } from './page';
export { endSection, formatPage, formatText, startSection } from './sections';
export { formatUsage } from './usage';
export { fill, indentLines, linesOf, wrap } from './wrap';
