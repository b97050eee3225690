// Starts this program again, without a shell, and gathers what it prints.
import type * as ChildProcess from 'node:child_process';
import type * as Os from 'node:os';
import type { Readable } from 'node:stream';
import { ArgumentError } from '../model/argument-error';
import { host } from '../support/host';
import { currentLauncher } from '../support/launcher';

/** The characters that are kept of standard output, and as many of standard error. */
const MAX_OUTPUT = 100_000;
/** More is read, so that a secret across the cut is still whole when it is masked. */
const MARGIN = 10_000;

export interface Outcome {
  /** The exit status. For a program that a signal has ended, it is 128 and the signal's number, as in a shell. */
  status: number;
  /** What the program wrote to standard output, with secrets masked. It is cut after 100,000 characters. */
  stdout: string;
  /** The same for standard error. */
  stderr: string;
}

/** Reads a stream to its end, since the program would otherwise wait. Gives a function that has the text. */
function gather(stream: Readable, mask: (text: string) => string): () => string {
  let [text, total] = ['', 0];
  stream.setEncoding('utf8').on('data', (chunk: string) => {
    if (total < MAX_OUTPUT + MARGIN) text += chunk;
    total += chunk.length;
  });
  return () => {
    const masked = mask(text);
    if (total <= MAX_OUTPUT) return masked;
    // What has been read may end in the middle of a secret, and the cut in the middle of a character.
    const kept = masked.slice(0, Math.max(0, Math.min(MAX_OUTPUT, masked.length - (total > text.length ? MARGIN : 0))));
    return `${kept.replace(/[\ud800-\udbff]$/, '')}\n[cut: the program wrote ${total} characters]\n`;
  };
}

export function runAgain(
  words: readonly string[],
  mask: (text: string) => string,
  signal?: AbortSignal,
): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const [command, ...launch] = currentLauncher();
    if (command === undefined) throw new Error('no script or command line holds this program, so it cannot be started');
    signal?.throwIfAborted();
    const { spawn } = host.builtin<typeof ChildProcess>('node:child_process');
    let child: ChildProcess.ChildProcessByStdio<null, Readable, Readable>;
    try {
      child = spawn(command, [...launch, ...words], { stdio: ['ignore', 'pipe', 'pipe'], signal, windowsHide: true });
    } catch (error) {
      const isTooLong = /^(?:E2BIG|ENAMETOOLONG)$/.test((error as NodeJS.ErrnoException).code ?? '');
      throw isTooLong ? new ArgumentError(undefined, 'the values are too long for a command line') : error;
    }
    child.on('error', (error) => {
      // A process that the program has started may keep the pipes open.
      for (const stream of [child.stdout, child.stderr]) stream?.destroy();
      reject(error);
    });
    // Without a free descriptor there are no streams, and an error follows.
    if (!child.stdout) return;
    const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => gather(stream, mask));
    child.on('close', (code, name) => {
      const status = code ?? 128 + host.builtin<typeof Os>('node:os').constants.signals[name!];
      resolve({ status, stdout: stdout(), stderr: stderr() });
    });
  });
}
