import { secretKeys } from '../../model/record';
import { destOf, type Request } from '../request';
import { Level } from './level';

/** The parsers that run, outermost first. */
export class Route {
  /** The levels on the line: leaving out a subcommand's dest leaves out the subcommand. */
  readonly printed: readonly Level[];
  /** Whether the line has the subcommands that were typed. */
  readonly followsRecord: boolean;
  private secrets: Set<string> | undefined = undefined;

  constructor(
    private readonly request: Request,
    readonly levels: readonly Level[],
  ) {
    const last = levels.findIndex(
      ({ definition, command }) => command !== undefined && request.omitted.has(destOf(definition.subcommands!)),
    );
    const cutOff = levels[last];
    this.printed = cutOff ? [...levels.slice(0, last), new Level(cutOff.definition, cutOff.record, undefined)] : levels;
    this.followsRecord = this.printed.every(({ record, command }) => record && record.subcommand?.name === command);
  }

  /** Whether a key holds a secret, in the recorded parse or in a parser on the line. */
  isSecret(key: string): boolean {
    this.secrets ??= secretKeys(
      this.request.record,
      this.printed.map(({ definition }) => definition),
    );
    return this.secrets.has(key);
  }
}

/** Where a stage is at work. */
export interface Scope {
  readonly request: Request;
  readonly route: Route;
  readonly level: Level;
}
