import { fork } from 'node:child_process';
import { join } from 'node:path';
import type { Case, Outcome } from './program';

/** Starts CPython in a child process. Ask it one thing at a time. */
export function startCPython() {
  const child = fork(join(__dirname, 'cpython-process.mjs'), { execArgv: [] });
  return {
    outcomesOf: (cases: Case[]) =>
      new Promise<Outcome[]>((resolve, reject) => {
        const onExit = (status: number) => reject(new Error(`CPython ended with status ${status}`));
        child.once('exit', onExit).once('message', (answer: string) => {
          child.off('exit', onExit);
          resolve(JSON.parse(answer));
        });
        child.send(JSON.stringify(cases));
      }),
    stop: () => child.kill(),
  };
}
