// The built-in questions. They go to standard error, so that the program's output can still be redirected.
import type * as Readline from 'node:readline';
import type * as Stream from 'node:stream';
import { host } from '../../support/host';
import { visible } from '../../support/text/show';
import { padToWidth, widthOf } from '../../support/text/width';
import type { Answer, Question } from './question';

const MAX_LISTED = 40;
const CANCELLED = Symbol('cancelled');

/** It stays open from the first question to the last, so that lines which are typed ahead are not lost. */
export class Terminal {
  private readonly editor: Readline.Interface;
  /** The lines that no question has taken yet. */
  private readonly lines: string[] = [];
  /** The question that waits for a line. Without one nothing is echoed, since what is pasted may be a secret. */
  private question: Question | undefined = undefined;
  private wake: (() => void) | undefined = undefined;
  private isCancelled = false;
  private isClosed = false;

  constructor() {
    const screen = host.stderr();
    const write = (text: Buffer, _: string, done: () => void): void => {
      if (this.question?.secret === false) screen.write(text);
      done();
    };
    const output = new (host.builtin<typeof Stream>('node:stream').Writable)({ write });
    this.editor = host.builtin<typeof Readline>('node:readline').createInterface({
      input: host.stdin(),
      output: Object.defineProperty(output, 'columns', { get: () => screen.columns }),
      terminal: true,
      // The Up key would show a secret at the next question.
      historySize: 0,
      completer: (start: string) => [this.question?.choices?.filter((choice) => choice.startsWith(start)) ?? [], start],
    });
    this.editor.on('line', (line) => {
      this.lines.push(line);
      this.question = undefined;
      this.wake?.();
    });
    this.editor.on('close', () => {
      this.isClosed = true;
      this.wake?.();
    });
    this.editor.on('SIGINT', () => {
      this.isCancelled = true;
      this.close();
    });
    // After Ctrl-Z and `fg` the editor is paused, and the program would end with the question open.
    this.editor.on('SIGCONT', () => {
      if (this.question?.secret) screen.write(this.editor.getPrompt());
      this.editor.resume();
    });
  }

  close(): void {
    this.editor.close();
  }

  async ask(question: Question, notes?: ReadonlyMap<string, string | undefined>): Promise<Answer> {
    const { name, help, choices = [], multiple, problem, secret } = question;
    // A number stands for a choice, unless the choices have numbers of their own.
    const numbered = choices.some((choice) => /^\d+$/.test(choice)) ? [] : choices.slice(0, MAX_LISTED);
    if (problem !== undefined) {
      say(problem.split('\n'));
    } else {
      if (help !== undefined) say([help.replace(/\s+/g, ' ').trim()]);
      say(listOf(choices, numbered.length > 0, notes));
      if (multiple) say(['(one on each line; an empty line ends the list)']);
    }
    const words: string[] = [];
    for (;;) {
      const line = await this.read(question, `${visible(name)}${secret ? ' (hidden)' : ''}: `);
      if (line === undefined) return this.isCancelled ? CANCELLED : undefined;
      const word = secret ? line : line.trim();
      if (word !== '') words.push((/^\d+$/.test(word) && numbered[Number(word) - 1]) || word);
      if (multiple ? word === '' : word !== '') return words;
    }
  }

  private async read(question: Question, prompt: string): Promise<string | undefined> {
    const waits = this.lines.length === 0 && !this.isClosed;
    const isEchoed = waits && !question.secret;
    if (!isEchoed) host.stderr().write(prompt);
    if (waits) {
      this.question = question;
      this.editor.setPrompt(prompt);
      this.editor.prompt(true);
      await new Promise<void>((wake) => (this.wake = wake));
    }
    const line = this.isCancelled ? undefined : this.lines.shift();
    if (!isEchoed || line === undefined) say([question.secret ? '' : (line ?? '')]);
    return line;
  }
}

function say(lines: readonly string[]): void {
  host.stderr().write(lines.map((line) => `${visible(line)}\n`).join(''));
}

function listOf(
  choices: readonly string[],
  isNumbered: boolean,
  notes?: ReadonlyMap<string, string | undefined>,
): string[] {
  const listed = choices.slice(0, MAX_LISTED);
  const width = Math.max(0, ...listed.map(widthOf));
  const rows = listed.map((choice, index) => {
    const number = isNumbered ? `${String(index + 1).padStart(String(listed.length).length)}) ` : '';
    return `  ${number}${padToWidth(choice, width)}  ${notes?.get(choice)?.replace(/\s+/g, ' ') ?? ''}`.trimEnd();
  });
  return choices.length > MAX_LISTED ? [...rows, `  and ${choices.length - MAX_LISTED} more`] : rows;
}
