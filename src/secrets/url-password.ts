// Finds the password in a URL. It goes by the text, since `URL` refuses or misreads many that databases accept.

/** A map's word has its key in front. */
const URL_PARTS = /^((?:[\w.-]+=)?[a-z][a-z\d+.:-]*:\/\/)(\S*)$/i;
const BEFORE_PARAMETER = /(?=[?&;#][\w.-]+=)/;
const PARAMETER_NAME = /^[?&;#][\w.-]+=/;
const SECRET_NAME = /pass|pwd|secret|token|(?:key|sig|signature|auth)=/i;
/** A colon that no port follows: perhaps a password whose `@host` is missing. */
const STRAY_COLON = /^[^/?#;]*:(?!\d*(?:[,/?#;]|$))/;

/** A text cut into pieces, of which the first is shown, the next is hidden, and so on. The last is shown. */
export type Pieces = string[];

function cutAtParameters(text: string): Pieces {
  const pieces = [''];
  for (const part of text.split(BEFORE_PARAMETER)) {
    const [name = ''] = PARAMETER_NAME.exec(part) ?? [];
    const isHidden = SECRET_NAME.test(name);
    pieces[pieces.length - 1] += isHidden ? name : part;
    if (isHidden) pieces.push(part.slice(name.length), '');
  }
  return pieces;
}

/** Undefined if the text is no URL, or it is unclear where the password ends. */
export function cutAtPasswords(text: string): Pieces | undefined {
  const [, scheme, rest] = URL_PARTS.exec(text) ?? [];
  if (scheme === undefined) return undefined;
  // The password runs to the last `@`, since people do not escape the `@`, `/` or `#` in it.
  const hostStart = rest.lastIndexOf('@') + 1;
  const [login, address] = [rest.slice(0, hostStart), rest.slice(hostStart)];
  if (cutAtParameters(login).length > 1 || STRAY_COLON.test(address.replace(/\[[\da-f:.]*]/gi, ''))) return undefined;
  const [afterLogin, ...others] = cutAtParameters(address);
  const start = login.indexOf(':') + 1;
  if (start === 0) return [scheme + login + afterLogin, ...others];
  return [scheme + login.slice(0, start), login.slice(start, -1), `@${afterLogin}`, ...others];
}
