import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../support/helpers';

export type Shell = 'bash' | 'zsh' | 'fish';

const PATIENCE_MS = Number(process.env.PATIENCE ?? 60_000);

// The command `tool` records its arguments. Ctrl-O inserts every candidate, in the shells that cannot print them.
const RECORDER = `PS1='> '
tool() { printf '%s\\0' tool "$@" >"$HOME/next"; mv "$HOME/next" "$HOME/argv"; }`;
const START_UP: Record<Shell, string> = {
  bash: `${RECORDER}
bind '"\\C-o": insert-completions'`,
  zsh: `${RECORDER}
bindkey -e
fpath=(~/functions $fpath)
autoload -Uz compinit && compinit -u -D
insert-all() { _main_complete; compstate[insert]=all; }
zle -C insert-all complete-word insert-all
bindkey '^O' insert-all`,
  fish: `set fish_greeting
set fish_autosuggestion_enabled 0
function fish_prompt; echo '> '; end
function tool; printf '%s\\0' tool $argv >~/next; mv ~/next ~/argv; end`,
};
const COMMANDS: Record<Shell, string> = {
  bash: 'bash --noprofile --rcfile ~/start -i',
  zsh: 'zsh -d -i',
  fish: 'fish --no-config -i -C "source ~/start"',
};

/** An interactive shell in a tmux server of its own, with a home of its own. */
export class Terminal {
  readonly home: string;

  /** `setUp` is run at start-up, in `folder`. `files` go into the home. */
  constructor(
    readonly shell: Shell,
    readonly folder: string,
    setUp: string,
    files: Record<string, string>,
  ) {
    const start = `${START_UP[shell]}\n${setUp}\ntool\n`;
    this.home = scratch({ ...files, [shell === 'zsh' ? '.zshrc' : 'start']: start, inputrc: '' });
    this.tmux('-f', '/dev/null', 'new-session', '-d', '-x', '200', '-y', '60', '-c', folder, COMMANDS[shell]);
    this.nextArgv();
  }

  close(): void {
    this.tmux('kill-server');
  }

  /** Types the keys and Enter, and returns the arguments that `tool` got. */
  run(keys: string): string[] {
    this.type(`${keys}\r`);
    return this.nextArgv();
  }

  /** What the shell offers at the end of a line of unquoted words, sorted, without any `--flag=` before it. */
  offers(line: string): string[] {
    const typed = line.split(' ').slice(1);
    const words =
      this.shell === 'fish'
        ? this.run(`tool (complete -C '${line}' | string replace -r '\\t.*' '')`)
        : this.run(`${line}\x0f`).slice(typed.length - 1);
    return words
      .filter((word) => word !== typed.at(-1))
      .map((word) => word.replace(/^-[\w-]+=/, ''))
      .sort();
  }

  /** Types the keys, and returns the screen once it shows `text`. Then drops the line. */
  screenAfter(keys: string, text: string): string {
    this.type(`\x0c${keys}`);
    this.waitUntil(() => this.screen().includes(text));
    const screen = this.screen();
    this.run('\x05\x15tool');
    return screen;
  }

  private screen(): string {
    return this.tmux('capture-pane', '-p', '-J');
  }

  private type(keys: string): void {
    this.tmux('send-keys', '-H', ...[...Buffer.from(keys)].map((byte) => byte.toString(16)));
  }

  private nextArgv(): string[] {
    const path = join(this.home, 'argv');
    const read = () => (existsSync(path) ? readFileSync(path, 'utf8') : '');
    this.waitUntil(() => read() !== '');
    const argv = read().split('\0').slice(1, -1);
    writeFileSync(path, '');
    return argv;
  }

  private waitUntil(condition: () => boolean): void {
    for (const deadline = Date.now() + PATIENCE_MS; !condition();) {
      if (Date.now() > deadline) throw new Error(`${this.shell} did not answer:\n${this.screen().trimEnd()}`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3);
    }
  }

  private tmux(...args: string[]): string {
    const { home } = this;
    const env = { PATH: process.env.PATH, HOME: home, SHELL: '/bin/sh', LANG: 'C.UTF-8', INPUTRC: `${home}/inputrc` };
    return execFileSync('tmux', ['-u', '-S', join(home, 'socket'), ...args], { env, encoding: 'utf8' });
  }
}
