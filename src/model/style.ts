// The sets of habits that a parser can have. Code consults the fields, and never asks which style it is.

export interface Style {
  readonly name: 'python' | 'node';
  /** What the parser's options of these names are unless they are given. `intermixed` holds where it is possible. */
  readonly destCase: 'camel' | undefined;
  readonly suggestOnError: boolean;
  readonly allowAbbrev: boolean;
  readonly intermixed: boolean;
  /** Subcommands take over the style and every setting that concerns behaviour. */
  readonly isInherited: boolean;
  /** `--watch=false` is read as the flag's variable would be. */
  readonly flagsTakeValues: boolean;
  /** What is given for a list or map replaces its default, and is not added to it. */
  readonly givenReplacesDefault: boolean;
  /** Without a default, a list is `[]` and a count is 0. */
  readonly startsEmpty: boolean;
  /** A subcommand's default does not replace what its parent was given. */
  readonly commandKeepsGiven: boolean;
  /** For `requires` and `conflicts`, a flag that is off is not given, and the stronger of two sources wins. */
  readonly relationsWeighSources: boolean;
  /** A usage error points to the help, and does not print the usage. */
  readonly hasBriefErrors: boolean;
  /** Help has `[options]` in its usage, a section of commands, and the defaults. */
  readonly hasCompactHelp: boolean;
}

export const STYLES: Readonly<Record<Style['name'], Style>> = {
  python: {
    name: 'python',
    destCase: undefined,
    suggestOnError: false,
    allowAbbrev: true,
    intermixed: false,
    isInherited: false,
    flagsTakeValues: false,
    givenReplacesDefault: false,
    startsEmpty: false,
    commandKeepsGiven: false,
    relationsWeighSources: false,
    hasBriefErrors: false,
    hasCompactHelp: false,
  },
  node: {
    name: 'node',
    destCase: 'camel',
    suggestOnError: true,
    allowAbbrev: false,
    intermixed: true,
    isInherited: true,
    flagsTakeValues: true,
    givenReplacesDefault: true,
    startsEmpty: true,
    commandKeepsGiven: true,
    relationsWeighSources: true,
    hasBriefErrors: true,
    hasCompactHelp: true,
  },
};
