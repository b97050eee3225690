// The script for zsh, whose completion system does the matching and quoting.
import type { ScriptParts } from './parts';

/**
 * `_describe` takes `word:help`, with a backslash before a literal colon or backslash. Autoloaded from `fpath`, the file
 * is the body of the function that the first Tab runs, so its last line has to complete too.
 */
export function zshScript({ prog, quotedProg, name, walk }: ScriptParts): string {
  return `#compdef ${prog}
${name}_walk() { ${walk} "$@"; }
${name}() {
local -a found items
local item result=1
found=("\${(@f)$(${name}_walk "\${(@Q)words[1,CURRENT-1]}" "\${(Q)PREFIX}")}")
compset -p $(($#found[-1] - 1))
for item in "\${(@)found[1,-2]//\\\\/\\\\\\\\}"; do
 items+=("\${\${item%%\t*}//:/\\\\:}\${\${item#*\t}:+:\${item#*\t}}")
done
_describe argument items && result=0
[[ $found[-1] == 1* ]] && _files && result=0
return result
}
compdef ${name} ${quotedProg}
if [[ \${zsh_eval_context[-1]} == loadautofunc ]]; then ${name}; fi
`;
}
