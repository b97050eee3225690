// The script for bash, in the syntax of 3.2. It needs no bash-completion package, and does its own splitting and
// quoting: COMP_WORDS is cut at `=` and `:`, and readline would quote only file names, and add a slash to a subcommand
// that is named like a folder.
import type { ScriptParts } from './parts';

/**
 * Splits the line up to the cursor into `typed` and the cursor's `word`, without quotes and redirections, and evaluates
 * nothing. Leaves the `quote` that is open, whether a backslash is `pending`, and whether the word is the `target` of a
 * redirection.
 */
const SPLIT = `for ((i = 0; i < \${#text}; i++)); do
 c=\${text:i:1}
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
  [[ $begun ]] && { [[ $target ]] || typed+=("$word"); target=; }
  [[ $c == [\\<\\>] ]] && target=1
  word= begun=
 else
  [[ $c == \\( ]] && ((++depth))
  [[ $c == \\) ]] && ((depth && depth--))
  word+=$c begun=1
 fi
done`;

/**
 * Prints the files that start with `word`, as they are typed. The `eval` sees only a `~user` or `$NAME` that the pattern
 * let through, and no `~` after a flag, which bash would not expand either. It runs in a subshell, which keeps the
 * options for globbing from the user's shell.
 */
const FILES = `set +fu; shopt -s nullglob; shopt -u failglob nocaseglob
text=$word c='^(~[[:alnum:]_.-]*|[$][[:alpha:]_][[:alnum:]_]*)/'
[[ $word =~ $c && ($state == 1 || $word != \\~*) ]] && eval "text=\${word%%/*}" && text+=/\${word#*/}
for item in "$text"*; do
 [[ -d $item ]] && item+=/
 printf '%s\\0' "$word\${item:\${#text}}"
done`;

/**
 * Turns `text` into `more`, which continues the word within the open `quote`. Readline drops the user's opening quote
 * before one of ours, and adds no closing quote after one of ours.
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
 elif [[ $text ]]; then printf -v more %q "$text"
 fi`;

/**
 * $2 is the part of the word that readline replaces. It is `kept` as typed, so COMP_WORDBREAKS may be anything. After
 * `sudo`, bash-completion passes the break itself for an empty part. When readline only lists (COMP_TYPE 63), it gets
 * bare names. Bash 3 has no `compopt`, so there a second match keeps the space from the end of a folder's name.
 */
export function bashScript({ prog, quotedProg, name, walk }: ScriptParts): string {
  return `# bash completion for ${prog}
${name}_walk() { ${walk} "$@"; }
${name}() {
local text=\${COMP_LINE:0:COMP_POINT} kept=\${2-} typed=() found=() names=() depth=0 state=1
local word= begun= quote= pending= target= folder= item more count c i k
COMPREPLY=()
${SPLIT}
[[ $pending || $quote$kept == [=:] && \${COMP_WORDBREAKS-} == *$kept* ]] && kept=\${kept%?}
[[ $target ]] || while IFS= read -r item; do
 [[ $item == *'\t'* ]] && found+=("\${item%%\t*}") || state=$item
done < <(${name}_walk "\${typed[@]}" "$word")
word=\${word:\${#state}-1} count=\${#found[@]}
[[ $state == 1* ]] && while IFS= read -rd '' item; do found+=("$item"); done < <(${FILES})
for ((k = 0; k < \${#found[@]}; k++)); do
 item=\${found[k]} more=
 [ "\${item:0:\${#word}}" = "$word" ] || continue
 text=\${item:\${#word}}
 ((k < count)) || folder=\${item##*[!/]} item=\${item%/} item=\${item##*/}$folder
 names+=("\${item//[[:cntrl:]]/?}")
 ${QUOTE}
 COMPREPLY+=("$kept$more")
done
if ((\${#names[@]} > 1)); then [[ \${COMP_TYPE-} == 63 ]] && COMPREPLY=("\${names[@]}")
elif [[ $folder ]]; then compopt -o nospace 2>/dev/null || COMPREPLY+=("$COMPREPLY.")
fi
return 0
}
complete -F ${name} ${quotedProg}
`;
}
