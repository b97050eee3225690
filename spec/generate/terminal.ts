import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { testWith, tool } from '../platforms/tools';
import { scratch } from '../support/helpers';

export type Shell = 'bash' | 'zsh' | 'fish' | 'powershell';
export const SHELLS: Shell[] = ['bash', 'zsh', 'fish', 'powershell'];

export const testIn = (shell: Shell) => testWith('tmux', shell === 'powershell' ? 'pwsh' : shell);

const PATIENCE_MS = Number(process.env.PATIENCE ?? 30_000);

// The command `tool` records its arguments. When a script asks it, it notes that and runs the home's `program.mjs`.
const TOOL = `#!/bin/sh
if [ "$EFFECTIVE_ARGPARSE_COMPLETE" ]; then echo "$0 $*" >>"$HOME/asked"; exec node "$HOME/program.mjs" "$@"; fi
printf '%s\\0' tool "$@" >"$HOME/next"; mv "$HOME/next" "$HOME/argv"
`;

// Ctrl-O inserts every candidate, in the shells that cannot print them.
const START_UP: Record<Shell, string> = {
  bash: `PS1='> '
bind '"\\C-o": insert-completions'`,
  zsh: `PS1='> '
bindkey -e
fpath=(~/functions $fpath)
autoload -Uz compinit && compinit -u -D
insert-all() { _main_complete; compstate[insert]=all; }
zle -C insert-all complete-word insert-all
bindkey '^O' insert-all`,
  fish: `set fish_greeting
set fish_autosuggestion_enabled 0
function fish_prompt; echo '> '; end`,
  powershell: `function prompt { '> ' }
Set-PSReadLineOption -EditMode Emacs -PredictionSource None -HistorySaveStyle SaveNothing -BellStyle None
function source($path) { Get-Content -Raw $path | Invoke-Expression }
function offers($line) { tool @((TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | % Trim " '" | ? Length) }`,
};
const COMMANDS: Record<Shell, string> = {
  bash: 'bash --noprofile --rcfile ~/start -i',
  zsh: 'zsh -d -i',
  fish: 'fish --no-config -i -C "source ~/start"',
  // Keys that come before PSReadLine listens must reach it unchanged.
  powershell: `stty -icanon -icrnl -iexten -echo; ${tool('pwsh')} -NoLogo -NoProfile -NoExit -Command "Get-Content -Raw ~/start | Invoke-Expression"`,
};

/** The first result that is truthy; undefined if none comes in time. */
function waitUntil<Result>(attempt: () => Result): Result | undefined {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline;) {
    const result = attempt();
    if (result) return result;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3);
  }
  return undefined;
}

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
    this.home = scratch({ ...files, [shell === 'zsh' ? '.zshrc' : 'start']: start, inputrc: '', 'bin/tool': TOOL });
    chmodSync(join(this.home, 'bin/tool'), 0o755);
    this.start('-f', '/dev/null', 'new-session', '-d', '-x', '200', '-y', '60');
  }

  /** How the program was started, for each time that it was asked since the last call. */
  questions(): string[] {
    const path = join(this.home, 'asked');
    const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n').slice(0, -1) : [];
    writeFileSync(path, '');
    return lines;
  }

  close(): void {
    this.tmux('kill-server');
  }

  /** Types the keys and Enter, and returns the arguments that `tool` got. */
  run(keys: string): string[] {
    this.type(`${keys}\r`);
    return waitUntil(() => this.takeArgv()) ?? this.giveUp();
  }

  /** What the shell offers at the end of a line of unquoted words, sorted, without any `--flag=` before it. */
  offers(line: string): string[] {
    const typed = line.split(' ').slice(1);
    const printers: Partial<Record<Shell, string>> = {
      fish: `tool (complete -C '${line}' | string replace -r '\\t.*' '')`,
      powershell: `offers '${line}'`,
    };
    const printer = printers[this.shell];
    const words = printer ? this.run(printer) : this.run(`${line}\x0f`).slice(typed.length - 1);
    return words
      .filter((word) => word !== typed.at(-1))
      .map((word) => word.replace(/^-[\w-]+=/, ''))
      .sort();
  }

  /** Types the keys, and returns the screen once it shows `text`. Then drops the line. */
  screenAfter(keys: string, text: string): string {
    this.type(`\x0c${keys}`);
    if (!waitUntil(() => this.screen().includes(text))) this.giveUp();
    const screen = this.screen();
    this.run('\x05\x15tool');
    return screen;
  }

  screen(): string {
    return this.tmux('capture-pane', '-p', '-J');
  }

  private type(keys: string): void {
    this.tmux('send-keys', '-H', ...[...Buffer.from(keys)].map((byte) => byte.toString(16)));
  }

  private takeArgv(): string[] | undefined {
    const path = join(this.home, 'argv');
    if (!existsSync(path)) return undefined;
    const argv = readFileSync(path, 'utf8').split('\0').slice(1, -1);
    rmSync(path);
    return argv;
  }

  /** A line with an open quote would swallow those of all later tests, and each would wait in turn. */
  private giveUp(): never {
    const screen = this.screen().trimEnd().split('\n').slice(-8).join('\n');
    this.start('respawn-pane', '-k');
    throw new Error(`${this.shell} did not answer:\n${screen}`);
  }

  private start(...command: string[]): void {
    this.tmux(...command, '-c', this.folder, COMMANDS[this.shell]);
    if (!waitUntil(() => this.takeArgv())) throw new Error(`${this.shell} did not start:\n${this.screen().trimEnd()}`);
  }

  private tmux(...args: string[]): string {
    const { home } = this;
    const PATH = `${home}/bin:${dirname(process.execPath)}:${process.env.PATH}`;
    const env = {
      PATH,
      DOTNET_ROOT: process.env.DOTNET_ROOT,
      POWERSHELL_TELEMETRY_OPTOUT: '1',
      POWERSHELL_UPDATECHECK: 'Off',
      HOME: home,
      SHELL: '/bin/sh',
      LANG: 'C.UTF-8',
      INPUTRC: `${home}/inputrc`,
    };
    return execFileSync('tmux', ['-u', '-S', join(home, 'socket'), ...args], { env, encoding: 'utf8' });
  }
}

/** A terminal that is started on first use, and closed after the enclosing block of tests. */
export function lazyTerminal(
  shell: Shell,
  folder: string,
  files: () => Record<string, string>,
  setUp = 'source ~/script',
) {
  let terminal: Terminal | undefined;
  afterAll(() => terminal?.close());
  return () => (terminal ??= new Terminal(shell, folder, setUp, files()));
}

/** Completes a word and ends it. PowerShell leaves the space to the user. */
export const tabIn = (shell: Shell) => (shell === 'powershell' ? '\t ' : '\t');

/** zsh marks a folder only when it is the one match. */
export const bare = (words: string[]) => words.map((word) => word.replace(/\/$/, ''));
