import { type Redactor, redactorOf } from '../../secrets';
import { destOf, type Request } from '../request';
import { Level } from './level';

/** The parsers that run, outermost first. */
export class Route {
  /** The levels on the line: leaving out a subcommand's dest leaves out the subcommand. */
  readonly printed: readonly Level[];
  /** Whether the line has the subcommands that were typed. */
  readonly followsRecord: boolean;
  private madeRedactor: Redactor | undefined = undefined;

  constructor(
    readonly request: Request,
    readonly levels: readonly Level[],
  ) {
    const last = levels.findIndex(
      ({ definition, command }) => command !== undefined && request.omitted.has(destOf(definition.subcommands!)),
    );
    const cutOff = levels[last];
    this.printed = cutOff
      ? [...levels.slice(0, last), new Level(cutOff.definition, cutOff.record, undefined, cutOff.globals)]
      : levels;
    this.followsRecord = this.printed.every(({ record, command }) => record && record.subcommand?.name === command);
  }

  /** It covers the secrets of the recorded parse, and of the parsers on the line. */
  get redactor(): Redactor {
    const { namespace, record } = this.request;
    const parsers = this.printed.map(({ definition }) => definition);
    return (this.madeRedactor ??= redactorOf(parsers, record, namespace));
  }
}

/** Where a stage is at work. */
export interface Scope {
  readonly request: Request;
  readonly route: Route;
  readonly level: Level;
}

/** Whether another parser on the route has an argument or a default for a key, or a custom action that has set it. */
export function isShared({ route, level }: Scope, key: string): boolean {
  return route.levels.some((other) => other !== level && (other.mentions(key) || other.entry(key).customWriter));
}
