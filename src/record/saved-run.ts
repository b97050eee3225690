// The format of a saved run, which unparsing writes and a replay reads.
import { isSteering } from '../model/traits';
import { type Nargs, SUPPRESS } from '../support/constants';
import { host } from '../support/host';
import type { Action } from '../model/actions/action';
import type { Definition } from '../model/definition';
import type { Ledger } from './ledger';

/** @internal Format 2's one new field. Format 1 lets users add any field, so there it means nothing. */
export const FILES = '(files)';

/** @internal In `unchecked`, it says that the program has parsed its line in several passes. */
export const PASSES = '(passes)';

/** @internal In `unchecked`, it stands before a dest that the program has filled in with a value that is not saved. */
export const FILLED = '(filled) ';

/** A run as `effectiveRun()` gives it: plain JSON data, for `action: 'replay'` and for people to read. */
export interface SavedRun {
  /** The version of this format: 2 if the run has a `root` or an input, and else 1. */
  format: 1 | 2;
  /** The parser's `prog`. */
  program: string;
  /** The real path of the script, if `prog` was taken from its name. */
  script?: string;
  /** What the program's version action prints. */
  version?: string;
  /** The working directory of the parse; empty where there is none. */
  cwd: string;
  /** The runtime, its own flags and the script; empty where nothing can start the program again. */
  launcher: string[];
  /** The words that repeat the run, less its secrets. */
  argv: string[];
  /** The subcommands that ran, outermost first. */
  commands: string[];
  /** What each flag in `argv` meant. That of a subcommand is under a key such as `fit --depth`. */
  flags: Record<string, { dest: string; nargs?: Nargs }>;
  /** By dest, the values that are small and plain JSON. An absent one is `null`. */
  values: Record<string, unknown>;
  /** By dest, a short text for each other value, with a digest if the value is large. */
  summaries: Record<string, string>;
  /** By dest, the secrets that the run was given, each with the name of its variable. */
  secrets: Record<string, string | null>;
  /** The dests that a replay cannot compare. */
  unchecked: string[];
  /** In format 2, what is known of the run's files. */
  '(files)'?: {
    /** The real path of the project's folder. */
    root?: string;
    /** The other names under which paths of the run lead there. */
    rootLinks?: string[];
    /** By absolute path, the digest of each input. */
    inputs: Record<string, string>;
    /** The outputs inside an input folder, which its digest leaves out. */
    skipped?: string[];
  };
}

/** @internal The keys whose values a run is judged by, for one parser: those of its arguments, and what they wrote. */
export function keysOfRun(actions: readonly Action[], ledger: Ledger | undefined): string[] {
  const dests = actions.filter((action) => !isSteering(action)).map(({ dest }) => dest);
  return [...dests, ...(ledger?.writtenByCustom ?? []).map(({ key }) => key)].filter((key) => key !== SUPPRESS);
}

/** @internal */
export function versionOf({ actions, parser }: Definition): string | undefined {
  const action = actions.find((one) => isSteering(one) && 'version' in one) as { version?: string } | undefined;
  const text = action && (action.version ?? (parser as { version?: string }).version);
  return typeof text === 'string' ? text.replaceAll('%(prog)s', () => parser.prog).trim() : undefined;
}

/** @internal One script has many names: that of a bin link, of its folder, and its own. */
export function scriptOf({ derivedProg, parser, parent }: Definition): string | undefined {
  if (parent || derivedProg !== parser.prog || !host.hasFiles || !host.namesScript()) return undefined;
  try {
    return host.fs().realpathSync(host.process.argv[1]);
  } catch {
    return undefined;
  }
}
