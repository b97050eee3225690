// The entry point `effective-argparse/generate`. Nothing imports it, so a normal start-up never loads it.
export { type CompletionOptions, completionScript } from './completion/script';
export { loadAll } from './load-all';
export { manPage, type ManPageOptions } from './man-page';
export { markdown, type MarkdownOptions } from './markdown';
export { describe } from './json/describe';
export type { ArgumentDescription, CommandDescription, Description, ParserDescription } from './json/description';
export { jsonSchema } from './json/schema';
export type { JsonSchema } from './json/schema-terms';
