// The words that start this program again, from its working directory.
import type * as Sea from 'node:sea';
import { EVAL_FLAG, host } from './host';

/** The part of Deno's own API that tells how it was started. */
interface DenoApi {
  mainModule: string;
  build: { standalone?: boolean };
  permissions: { querySync(permission: { name: string }): { state: string; partial?: boolean } };
}

const DENO_PERMISSIONS = ['read', 'write', 'net', 'env', 'sys', 'run', 'ffi', 'import'];
/** Where `bun build --compile` keeps its script, on Unix and on Windows. */
const INSIDE_BUN = /^(?:\/\$bunfs\/|[A-Z]:[/\\]~BUN[/\\])/;

/** Deno does not tell its flags. A permission for only some paths or hosts is not repeated, since that would widen it. */
function denoWords({ mainModule, build, permissions }: DenoApi, script: string): string[] | undefined {
  if (build.standalone) return [];
  if (/\$deno\$(?:eval|stdin|repl)\.\w+$/.test(mainModule)) return undefined;
  const granted = DENO_PERMISSIONS.filter((name) => {
    const { state, partial } = permissions.querySync({ name });
    return state === 'granted' && !partial;
  });
  const flags = granted.length === DENO_PERMISSIONS.length ? ['-A'] : granted.map((name) => `--allow-${name}`);
  return ['run', ...flags, mainModule.startsWith('file:') ? script : mainModule];
}

function isSingleExecutable(script: string | undefined): boolean {
  // Node repeats the executable in the script's place, at first as it was typed.
  const { execPath, argv0 } = host.process;
  if (script === execPath || script === argv0 || 'pkg' in host.process || INSIDE_BUN.test(script ?? '')) return true;
  try {
    return host.builtin<typeof Sea>('node:sea').isSea();
  } catch {
    return false; // Bun, or Node before 20.12.
  }
}

/** The flags up to the code of `node -e`, if it is among them and did not come from standard input. */
function evalWords(flags: string[]): string[] | undefined {
  const last = flags.findLastIndex((flag) => EVAL_FLAG.test(flag));
  const end = last + (flags[last].includes('=') ? 1 : 2);
  if (end > flags.length) return undefined;
  // Bun lists some of the program's arguments among its own flags.
  return [...(host.process.versions.bun ? flags.slice(0, end) : flags), '--'];
}

function wordsAfterRuntime(): string[] | undefined {
  const { argv, execArgv, versions } = host.process;
  const script: string | undefined = argv[1];
  const { Deno } = globalThis as { Deno?: DenoApi };
  if (Deno) return denoWords(Deno, script);
  if (isSingleExecutable(script)) return [];
  if (!host.namesScript()) return versions.electron ? [] : evalWords(execArgv);
  if (script === undefined || script === '-') return undefined;
  // Bun drops a `--` that comes straight after the script, so the program's own must not be the first.
  return [...execArgv, script, ...(versions.bun ? ['--'] : [])];
}

/** The runtime, its own flags and the script, unquoted. Empty where nothing can start it again: a REPL, or a browser. */
export function currentLauncher(): string[] {
  const words = host.hasFiles ? wordsAfterRuntime() : undefined;
  return words ? [host.process.execPath, ...words] : [];
}
