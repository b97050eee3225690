// The options that a subcommand's parser gets from its parent, unless it is given its own.
import type { Definition } from './definition';
import type { SubArgumentParserOptions } from './parser-types';

export function inheritedOptions(parent: Definition, own: SubArgumentParserOptions): SubArgumentParserOptions {
  const { parser, style, destCase } = parent;
  const always = { ...(parser.color === false && { color: false }), ...(destCase !== undefined && { destCase }) };
  if (!style.isInherited || (own.style ?? style.name) !== style.name) return always;
  return {
    ...always,
    style: style.name,
    intermixed: parent.givenIntermixed,
    addHelp: parser.addHelp,
    allowAbbrev: parser.allowAbbrev,
    argumentDefault: parser.argumentDefault,
    conflictHandler: parser.conflictHandler,
    exitOnError: parser.exitOnError,
    formatterClass: parser.formatterClass,
    fromfilePrefixChars: parser.fromfilePrefixChars,
    prefixChars: parser.prefixChars,
    suggestOnError: parser.suggestOnError,
  };
}
