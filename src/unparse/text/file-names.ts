// Words and values that may be paths.
import { host } from '../../support/host';

/** Whether a word, or an item of it between commas, may be taken for an existing file or for standard input. */
export function namesExistingFile(word: string): boolean {
  const exists = (path: string): boolean => {
    if (path === '-') return true;
    const home = /^~(?:$|[/\\])/.test(path) ? host.home() : undefined;
    const file = path.startsWith('file://') && URL.canParse(path) ? new URL(path) : path;
    return host.fs().existsSync(file) || (home !== undefined && host.fs().existsSync(home + path.slice(1)));
  };
  return (
    host.hasFiles &&
    (exists(word) || (word.includes(',') && !/^[[{]/.test(word) && word.split(',').some((item) => exists(item.trim()))))
  );
}

/** An absolute path as it is, or a list of them joined by commas; undefined for any other value. */
export function absolutePathText(value: unknown): string | undefined {
  const paths: unknown[] = Array.isArray(value) ? value : [value];
  const isAbsolute = (path: unknown): boolean =>
    typeof path === 'string' && host.path().isAbsolute(path) && (path === value || !path.includes(','));
  return host.hasFiles && paths.length > 0 && paths.every(isAbsolute) ? paths.join() : undefined;
}

/** A path made absolute; undefined in a browser, and for a relative one once the working directory is gone. */
export function resolvedPath(path: string): string | undefined {
  const canResolve = host.hasFiles && (host.path().isAbsolute(path) || host.cwd() !== undefined);
  return canResolve ? host.path().resolve(path) : undefined;
}
