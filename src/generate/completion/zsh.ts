// The script for zsh, whose completion system does the matching and quoting.
import { QUESTION_VARIABLE } from '../../model/completion';
import { VERSION } from '../../parse/completion/protocol';
import { posixText } from '../../support/text/quote';
import { type ScriptParts, walkCommand } from './parts';

/**
 * Asks the program that was typed, if that is a path, and else the one on the PATH. A run would get `~/x` and `$HOME/x`
 * expanded, so the question has them so too.
 */
function asking(prog: string, flag: string): string {
  return `if [[ $asks ]]; then
 for ((k = 1; k < CURRENT; k++)); do
  [[ $words[k] == \\~(|/*) ]] && typed[k]=$HOME\${typed[k]#?}
  [[ $words[k] == (#b)(-[^=]#=|)\\"#(\\$(\\{[[:IDENT:]]##\\}|[[:IDENT:]]##))* ]] && typed[k]=\${typed[k]/$match[2]/\${(P)\${match[3]//[\\{\\}]}}}
 done
 item=$typed[1]
 [[ $item == */* && -x $item ]] || item=${prog}
 items=(${VERSION} ${flag} "$asks" "\${(@)typed[2,-1]}" "$head" "\${word:$#head}")
 items=("\${(@f)$(${QUESTION_VARIABLE}=\${(pj:\\037:)items} "$item" ${flag} </dev/null 2>/dev/null)}")
 items=(\${\${(M)items:#$'\\037'*}#?})
 compadd -S '' -- \${(M)items:#*[/=]} && result=0
 compadd -- \${items:#*[/=]} && result=0
fi
`;
}

/**
 * `_describe` takes `word:help`, with a backslash before a literal colon or backslash. Autoloaded from `fpath`, the file
 * is the body of the function that the first Tab runs, so its last line has to complete too.
 */
export function zshScript({ prog, name, table, askingFlag }: ScriptParts): string {
  return `#compdef ${prog}
${name}_walk() { ${walkCommand(table, posixText)} "$@"; }
${name}() {
local -a typed found items ends expl match mbegin mend
local word=\${(Q)PREFIX} item asks head k result=1
typed=("\${(@Q)words[1,CURRENT-1]}")
found=("\${(@f)$(${name}_walk "\${typed[@]}" "$word")}")
asks=\${found[-3]#:} ends=(\${=found[-2]#:}) head=\${found[-1]#:}
compset -p $#head
for item in "\${(@)found[1,-4]//\\\\/\\\\\\\\}"; do
 items+=("\${\${item%%\t*}//:/\\\\:}\${\${item#*\t}:+:\${item#*\t}}")
done
_describe argument items && result=0
${askingFlag === undefined ? '' : asking(posixText(prog), posixText(askingFlag))}if ((\${ends[(Ie)[^/]]})); then _files && result=0
elif (($#ends)); then
 ends=(\${ends:#/})
 _wanted files expl file _path_files -/ \${ends:+-g} \${ends:+"*(\${(j:|:)ends})"} && result=0
fi
return result
}
compdef ${name} ${posixText(prog)}
if [[ \${zsh_eval_context[-1]} == loadautofunc ]]; then ${name}; fi
`;
}
