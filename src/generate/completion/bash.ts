// The script for bash, in the syntax of 3.2. It needs no bash-completion package, and does its own splitting and
// quoting: COMP_WORDS is cut at `=` and `:`, and readline would quote only file names, and add a slash to a subcommand
// that is named like a folder.
import { QUESTION_VARIABLE } from '../../model/completion';
import { VERSION } from '../../parse/completion/protocol';
import { SHELLS } from '../../support/shells';
import { posixText } from '../../support/text/quote';
import { type ScriptParts, walkCommand } from './parts';

/**
 * Splits the line up to the cursor into `typed` and the cursor's `word`, without quotes and redirections, and runs
 * nothing. A run would get `~/x` and `$HOME/x` expanded, so in `typed` they are: `known` is the expansion of the word
 * `upto` there, and the `eval` sees only a `~user`. Leaves the `quote` that is open, and whether the word is the `target`
 * of a redirection. Readline replaces the line from `start` on, which is the word from `from` on. `slash` is the last
 * slash in that part: how much of the line and of the word it ends, and the quote that is open there.
 */
const SPLIT = `for ((i = 0; i < \${#text}; i++)); do
 c=\${text:i:1}
 if [[ $depth$pending$c == 0[\\$~] && $quote != [\\'\\\`] && $begun$quote$c != ?*~ && \${text:i} =~ $expansion ]]; then
  item=\${BASH_REMATCH%[/ ]}
  known+=\${word:upto} upto=$((\${#word} + \${#item}))
  [[ $c == \\$ ]] && more=\${item//[\\$\\{\\}]} more=\${!more-} || eval "more=$item"
  known+=$more
 fi
 if [[ $pending ]]; then
  [[ $quote$c == \\"[^\\"\\\\\\$\\\`] ]] && word+=\\\\
  [[ $c == $'\\n' ]] || word+=$c begun=1
  pending=
 elif [[ $c == "$quote" ]]; then quote=
 elif [[ $c == \\\\ && $quote != \\' ]]; then pending=1
 elif [[ $quote ]]; then word+=$c
 elif [[ $c == [\\'\\"\\\`] ]]; then quote=$c begun=1
 elif [[ $depth$c == 0[[:space:]\\<\\>] && \${text:i:2} != [\\<\\>]\\( ]]; then
  [[ $word$c == [0-9\\&][\\<\\>] ]] && begun=
  [[ $begun ]] && { [[ $target ]] || typed+=("$known\${word:upto}"); target=; }
  [[ $c == [\\<\\>] ]] && target=1
  word= begun= known= upto=0
 else
  [[ $c == \\( ]] && ((++depth))
  [[ $c == \\) ]] && ((depth && depth--))
  word+=$c begun=1
 fi
 if ((i < start)); then from=\${#word}
 elif [[ $c == / ]]; then slash=($((i + 1)) \${#word} "$quote")
 fi
done`;

/** A start of a path that the shell expands. After a flag it leaves `~` alone, but the parser knows `~/`. */
const EXPANDED = `'^(~[[:alnum:]_.-]*|[$][[:alpha:]_][[:alnum:]_]*)/'`;

/**
 * Prints the folders and the files with one of the `ends` that start with `rest`, as they are typed. The `eval` sees
 * only a `~user` or `$NAME` that the pattern let through. It runs in a subshell, which keeps the options for globbing
 * from the user's shell.
 */
const FILES = `set +fu; shopt -s nullglob; shopt -u failglob nocaseglob
IFS=' ' read -ra ends <<<"$ends"
text=$rest
[[ $expands ]] && eval "text=\${rest%%/*}" && text+=/\${rest#*/}
for item in "$text"*; do
 [[ -d $item ]] && item+=/
 for c in / "\${ends[@]}"; do [[ $item == *$c ]] && printf '%s\\0' "$rest\${item:\${#text}}" && break; done
done`;

/** Asks the program that was typed, if that is a path. If not, the `eval` of its name also finds an alias. */
function asking(prog: string, flag: string): string {
  const command = `${SHELLS.posix.command(prog)} ${posixText(flag)}`;
  return `[[ $asks ]] && while IFS= read -r item; do
 [[ $item == $'\\037'"$rest"* ]] && found+=("\${item:1}")
done < <(exec </dev/null 2>/dev/null; c=\${typed[0]} typed[0]=$asks
printf -v text '%s\\037' ${VERSION} ${posixText(flag)} "\${typed[@]}" "$head"
export ${QUESTION_VARIABLE}="$text$rest"
if [[ $c == */* && -x $c ]]; then "$c" ${posixText(flag)}; else eval ${posixText(command)}; fi)
`;
}

/**
 * Turns `text` into `more`, which continues the word within the open `quote`. Readline drops the user's opening quote
 * before one of ours, and adds no closing quote after one of ours. A comma needs none of the escaping that `%q` gives it.
 */
const QUOTE = `if [[ $quote ]]; then
  for ((i = 0; i < \${#text}; i++)); do
   c=\${text:i:1}
   case $quote$c in
   \\'\\' | \\"!) c=$quote\\\\$c$quote;;
   \\"[\\"\\\\\\$\\\`]) c=\\\\$c
   esac
   more+=$c
  done
  [[ $kept$more == "$quote"* ]] && more=$quote$more
  [[ $more == *"$quote" ]] && more+=$quote
 elif [[ $text ]]; then printf -v more %q "$text"; [[ $more == \\$* ]] || more=\${more//\\\\,/,}
 fi`;

/**
 * $2 is the part of the word that readline replaces, so COMP_WORDBREAKS may be anything. That part is quoted anew, or a
 * typed `$` would take the letters that are added for a name. Only the folder of a path that expands is `kept` as typed.
 * After `sudo`, bash-completion passes the break itself for an empty part. When readline only lists (COMP_TYPE 63), it
 * gets bare names. Bash 3 has no `compopt`, so there a second match keeps the space from a word that goes on.
 */
export function bashScript({ prog, name, table, askingFlag }: ScriptParts): string {
  return `# bash completion for ${prog}
${name}_walk() { ${walkCommand(table, posixText)} "$@"; }
${name}() {
local text=\${COMP_LINE:0:COMP_POINT} part=\${2-} typed=() found=() notes=() names=() slash=() depth=0 from=0 upto=0
local known= expansion='^(~[[:alnum:]_.-]*[/ ]|[$]([[:alpha:]_][[:alnum:]_]*|[{][[:alpha:]_][[:alnum:]_]*[}]))'
local word= begun= quote= pending= target= expands= unfinished= kept= item more asks ends head rest own count c i k
local start=$((\${#text} - \${#part}))
COMPREPLY=()
${SPLIT}
[[ $quote$part == [=:] && \${COMP_WORDBREAKS-} == *$part* ]] && from=\${#word}
[[ $target ]] && notes=('' '[^/]' '') || while IFS= read -r item; do
 [[ $item == *'\t'* ]] && found+=("\${item%%\t*}") || notes+=("\${item:1}")
done < <(${name}_walk "\${typed[@]}" "$word")
asks=\${notes[0]-} ends=\${notes[1]-} head=\${notes[2]-} own=\${#found[@]}
rest=\${word:\${#head}} c=${EXPANDED}
[[ $rest =~ $c && $quote != \\' && ! ($head && $rest == \\~[^/]*) ]] && expands=1
${askingFlag === undefined ? '' : asking(prog, askingFlag)}count=\${#found[@]}
[[ $ends ]] && while IFS= read -rd '' item; do found+=("$item"); done < <(${FILES})
for ((k = 0; k < \${#found[@]}; k++)); do
 if ((k == count && \${#slash[@]})) && [[ $expands ]]; then
  kept=\${part:0:slash[0]-start} from=\${slash[1]}
  [[ $quote ]] || kept+=\${slash[2]}
 fi
 item=\${found[k]} more=
 [ "\${item:0:\${#rest}}" = "$rest" ] || continue
 text=$head$item text=\${text:from}
 [[ $item == */ && k -ge own || $item == *= && k -ge own && k -lt count ]] && unfinished=1
 ((k < count)) || c=\${item##*[!/]} item=\${item%/} item=\${item##*/}$c
 names+=("\${item//[[:cntrl:]]/?}")
 ${QUOTE}
 COMPREPLY+=("$kept$more")
done
if ((\${#names[@]} > 1)); then [[ \${COMP_TYPE-} == 63 ]] && COMPREPLY=("\${names[@]}")
elif [[ $unfinished ]]; then compopt -o nospace 2>/dev/null || COMPREPLY+=("$COMPREPLY.")
fi
return 0
}
complete -F ${name} ${posixText(prog)}
`;
}
