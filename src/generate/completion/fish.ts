// The script for fish, which does the matching and quoting.
import { QUESTION_VARIABLE } from '../../model/completion';
import { VERSION } from '../../parse/completion/protocol';
import { fishText } from '../../support/text/quote';
import { type ScriptParts, walkCommand } from './parts';

/** Fish lists the words with the targets of redirections among them. Only `read` also has the signs, such as `2>`. */
const SPLIT = `set -l line (commandline -pc | string collect)
printf %s "$line" | read -zlat tokens
set -l typed
for word in (commandline -opc)
 if test "$word" != "$tokens[1]"; and string match -qr -- '^[0-9&]*[<>]' "$tokens[1]"; set -e tokens[1]
 else; set -a typed $word
 end
 set -e tokens[1]
end`;

/** A run would get `~/x` and `$HOME/x` expanded. The words have lost their quotes, so those are looked for in the line. */
const EXPAND = `for k in (seq (count $typed))
 set -l start (string match -r -- '^(?:~(?=/|$)|(?:-[^=]*=)?\\\\K[$]\\\\w+)' $typed[$k]); or continue
 string match -qr -- '(?:^|\\\\s|[\\\\s=]"?(?=[$]))'(string escape --style=regex -- $start) "$line"; or continue
 set -l name (string replace '~' '$HOME' -- $start | string sub -s 2)
 set typed[$k] (string replace -- $start "$$name" $typed[$k])
end`;

/** Asks the program that was typed, if that is a path, and else the one on the PATH. */
function asking(prog: string, flag: string): string {
  return `set -l asks (string sub -s 2 $found[-3])
${EXPAND}
set -l program $typed[1]
string match -q '*/*' -- $program; and test -x $program; or set program ${prog}
if test -n "$asks"; and not set -q argv[1]; and type -q -- $program
 set -l question (string join \\x1f -- ${VERSION} ${flag} $asks $typed[2..] $head "$rest" | string collect)
 set -l answer (${QUESTION_VARIABLE}=$question $program ${flag} </dev/null 2>/dev/null | string replace -rf '^\\x1f' '')
 string join \\n -- $head$answer
end
`;
}

/**
 * The function prints the candidates, and succeeds if fish should add files. Fish does that for a whole word and after
 * a flag's `=`, but knows nothing of `-oFILE`, `@FILE` or kinds of files. For those, the function filters what fish
 * offers for a command that does not exist. With an argument it is only run for its status, and asks nobody.
 */
export function fishScript({ prog, name, table, askingFlag }: ScriptParts): string {
  const quotedProg = fishText(prog);
  return `# fish completion for ${prog}
function ${name}
${SPLIT}
set -l token (commandline -ct)
set -l word (string unescape -- $token)
set -l found (${walkCommand(table, fishText)} $typed "$word")
set -l head (string sub -s 2 $found[-1])
set -l rest (string sub -s (string length $found[-1]) -- "$word")
string join \\n -- $head$found[1..-4]
${askingFlag === undefined ? '' : asking(quotedProg, fishText(askingFlag))}set -l ends (string sub -s 2 $found[-2] | string split -n ' ')
set -q ends[1]; or return
contains '[^/]' $ends; and string match -qr -- '^$|^-[^=]*=$' $head; and return
test -n "$head"; and set token (string escape -n -- "$rest" | string replace -r '^\\\\\\\\~/' '~/')
set -l files (complete -C "${name}_files $token" | string replace -r '\\t.*' '')
string match -er -- '(?:'(string join '|' / $ends)')$' $head$files
return 1
end
complete -c ${quotedProg} -e
complete -c ${quotedProg} -f -a '(${name})'
complete -c ${quotedProg} -F -n '${name} status >/dev/null'
`;
}
