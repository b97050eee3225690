// The answers so far, as steps. They are never matched, so none can be taken for a flag or an `@file`.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { ArgumentError } from '../../model/argument-error';
import type { Definition } from '../../model/definition';
import { itemsOf } from '../../model/delimiter';
import { takesPairs } from '../../model/traits';
import type { Matched, Step } from '../../record/step';
import { messageOf } from '../../support/errors';
import { host } from '../../support/host';
import { quoted } from '../../support/text/show';
import { FileType, holdFilesIn, MODE } from '../../values/file-type';
import type { PendingFile } from '../../values/open-file';
import { STANDARD_STREAM, withHome } from '../../values/paths';
import { valueOfStep } from '../convert';
import { makeSafe } from '../messages';
import { checkAnswer } from '../roles';
import type { Run } from '../run';
import { currentSession, switchSession } from '../session';
import { obstacleIn } from '../sources/repeatable';
import { withSteps } from './line';

/** Throws what opening the file would, as far as can be told without opening it. */
function checkFile(action: Action, word: string): void {
  const [fs, type] = [host.fs(), action.type as unknown];
  if (word === STANDARD_STREAM || !(type instanceof FileType)) return;
  const { flags } = type[MODE];
  try {
    const path = withHome(word);
    const status = fs.statSync(path, { throwIfNoEntry: flags.includes('r') || path === '' });
    if (status?.isDirectory()) throw new Error('EISDIR: is a directory');
    if (status && flags.includes('x')) throw new Error('EEXIST: file already exists');
    fs.accessSync(
      status ? path : host.path().dirname(path),
      flags.includes('r') ? fs.constants.R_OK : fs.constants.W_OK,
    );
  } catch (error) {
    throw new ArgumentError(action, `can't open ${quoted(word)}: ${messageOf(error).split(',', 1)[0]}`);
  }
}

export class Answers {
  private readonly steps = new Map<Definition, Step[]>();
  /** The files of a converter that calls a `FileType` itself, until the real parse takes them over. */
  private readonly files: PendingFile[] = [];

  get isEmpty(): boolean {
    return this.steps.size === 0;
  }

  has(action: Action): boolean {
    return [...this.steps.values()].some((steps) => steps.some((step) => step.action === action));
  }

  /** Converts the steps of one answer and keeps them, or throws the usage error that refuses it. */
  add({ route }: Run, steps: readonly Step[]): void {
    // A subcommand's argument may require one of its parent's.
    const level = route.findLast(({ definition }) => definition.actions.includes(steps[0].action)) ?? route[0];
    const { session, record, definition } = level;
    const outer = switchSession(Object.assign(session, { run: level }));
    const held = this.files.length;
    holdFilesIn({ holdFile: (file) => this.files.push(file) });
    try {
      for (const step of steps) record.steps.push(step);
      checkAnswer(route.at(-1)!, steps[0].action);
      for (const step of steps) this.convert(level, step);
    } catch (error) {
      this.discardFiles(held);
      if (error instanceof ArgumentError) makeSafe(definition, error);
      record.steps.length -= steps.length;
      throw error;
    } finally {
      switchSession(outer);
    }
    this.steps.set(definition, [...(this.steps.get(definition) ?? []), ...steps]);
  }

  private convert({ record, route }: Run, step: Step): void {
    const { action, words } = step;
    if (converterOf(action).origin === 'file') {
      for (const word of takesPairs(action) ? [] : itemsOf(action, words)) checkFile(action, word);
    } else {
      const value = valueOfStep(record, step);
      step.converted = (): unknown => {
        for (const file of this.files.splice(0)) currentSession()!.holdFile(file);
        return value;
      };
    }
    const prefixes = route.map(({ definition }) => definition.parser.fromfilePrefixChars ?? '').join('');
    const obstacle = obstacleIn(step, record, prefixes);
    if (obstacle) throw new ArgumentError(action, `no command line could give this value: ${obstacle}`);
  }

  discardFiles(from = 0): void {
    for (const file of this.files.splice(from)) file.discard();
  }

  /** A parser's line with its answers. */
  readonly addTo = (definition: Definition, line: Matched): Matched => {
    const answers = this.steps.get(definition);
    return answers ? withSteps(definition, line, answers) : line;
  };
}
