// Finds the password in a URL. It goes by the text, since `URL` refuses or misreads many that databases accept.
import { decodingsOf, PERCENT } from './decoding';

/** A map's word has its key in front. */
const URL_PARTS = /^((?:[\w.-]+=)?[a-z][a-z\d+.:-]*:\/\/)(\S*)$/i;
const BEFORE_PARAMETER = /(?=[?&;#][\w.-]+=)/;
const PARAMETER_NAME = /^[?&;#][\w.-]+=/;
const SECRET_NAME = /pass|pwd|secret|token|(?:key|sig|signature|auth)=/i;
/** A colon that no port follows: perhaps a password whose `@host` is missing. */
const STRAY_COLON = /^[^/?#;]*:(?!\d*(?:[,/?#;]|$))/;

/** The name of a credential, as a pattern. */
export const CREDENTIAL =
  '(?:(?:pass|pwd|secret|token|credential|private[_-]?key)[\\w.-]{0,40}|key|sig|signature|auth|authorization|jwt|\\bpw)';
/** The same, up to where its value starts: `password=`, `a[password]=`, `password[0]=`, `"token": `. */
export const ASSIGNED = `${CREDENTIAL}(?:]?\\[\\w{0,20}){0,3}[\\]"'\\\\ +]{0,4}[=:]`;
/** A named credential, or the login of a URL inside the URL. */
const HOLDS_CREDENTIAL = new RegExp(`${ASSIGNED}|:[^:/@]+@`, 'i');
/** What stands before the credential in an `Authorization` header. */
export const SCHEME = '\\b(?:bearer|basic) +';
/** After a credential's name or a header's scheme, or in a login: `ann:S@host`, and Oracle's `ann/S@host`. */
const CREDENTIAL_VALUE = new RegExp(
  `(?:${ASSIGNED} *(?:${SCHEME})?|${SCHEME})(?:"([^"]*)|'([^']*)|\\{([^}]*)|([^\\s;&,)]*))|(?::|(?<=\\w)/)([^:/@\\s]+)@`,
  'gi',
);

/** A text cut into pieces, of which the first is shown, the next is hidden, and so on. The last is shown. */
export type Pieces = string[];

const fullyDecoded = (text: string): string => decodingsOf(text, PERCENT).at(-1)!.text;

/** Whether a password may go on into the next part, as in `;password={a;b=c}`, `?password=a\&b=c` or `?pwd=a;b=c`. */
function mayGoOn(part: string, value: string, next: string): boolean {
  const isOpen = /^[{"']/.test(value) && !/^(?:\{[^}]*}|"[^"]*"|'[^']*')$/.test(value);
  return isOpen || value.endsWith('\\') || next[0] !== (part[0] === ';' ? ';' : '&');
}

function cutAtParameters(text: string): Pieces | undefined {
  const pieces = [''];
  let previous: [part: string, value: string] | undefined;
  for (const part of text.split(BEFORE_PARAMETER)) {
    const [name = ''] = PARAMETER_NAME.exec(part) ?? [];
    const isHidden = SECRET_NAME.test(name);
    if (previous && !isHidden && mayGoOn(...previous, part)) return undefined;
    previous = isHidden ? [part, part.slice(name.length)] : undefined;
    pieces[pieces.length - 1] += isHidden ? name : part;
    if (previous) pieces.push(previous[1], '');
  }
  return pieces;
}

/** Whether pieces still show a credential. The name before a hidden piece is dealt with, and `vault-auth:8200` is a host. */
function showsCredential(pieces: Pieces): boolean {
  return pieces.some((piece, index) => {
    const rest = index < pieces.length - 1 ? piece.slice(0, -1) : piece;
    const text = index === 0 ? rest.replace(/^[^/?#;]*/, (hosts) => hosts.replaceAll(':', '.')) : rest;
    return index % 2 === 0 && HOLDS_CREDENTIAL.test(fullyDecoded(text));
  });
}

/** Undefined if the text is no URL, it is unclear where a password ends, or a credential would still show. */
export function cutAtPasswords(text: string): Pieces | undefined {
  const [, scheme, rest] = URL_PARTS.exec(text) ?? [];
  if (scheme === undefined) return undefined;
  // The password runs to the last `@`, since people do not escape the `@`, `/` or `#` in it.
  const hostStart = rest.lastIndexOf('@') + 1;
  const [login, address] = [rest.slice(0, hostStart), rest.slice(hostStart)];
  const start = login.indexOf(':') + 1;
  // The `@` may be inside a parameter: `jdbc:db2://h:1/d:password=a@b;`. But `x-access-token:` is a user.
  const doubtful = fullyDecoded(login.replace(/^[\w.@+-]*:/, '').slice(0, -1));
  if (new RegExp(ASSIGNED, 'i').test(doubtful) || (start === 0 && doubtful.includes(':'))) return undefined;
  const pieces = STRAY_COLON.test(address.replace(/\[[\da-f:.]*]/gi, '')) ? undefined : cutAtParameters(address);
  if (pieces === undefined || showsCredential(pieces)) return undefined;
  const [afterLogin, ...others] = pieces;
  if (start === 0) return [scheme + login + afterLogin, ...others];
  return [scheme + login.slice(0, start), login.slice(start, -1), `@${afterLogin}`, ...others];
}

/** What looks like a password in a connection string of any form, without its quotes or braces. */
export function passwordsIn(text: string): string[] {
  const pieces = cutAtPasswords(text);
  if (pieces)
    return pieces.flatMap((piece, index) => (index % 2 ? [piece, piece.replace(/^["'{]|["'}]?;?$/g, '')] : []));
  return decodingsOf(text, PERCENT).flatMap(({ text: one }) =>
    Array.from(one.matchAll(CREDENTIAL_VALUE), (found) => found.slice(1).join('')),
  );
}
