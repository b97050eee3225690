// The script for fish, which does the matching and quoting.
import type { ScriptParts } from './parts';

/**
 * The function prints the candidates, and succeeds if fish should add files. Fish does that for a whole word and after
 * `=`, but knows nothing of `-oFILE` or `@FILE`.
 */
export function fishScript({ prog, quotedProg, name, walk }: ScriptParts): string {
  return `# fish completion for ${prog}
function ${name}
set -l word (commandline -ct | string unescape)
set -l found (${walk} (commandline -opc) "$word")
set -l head (string sub -s 2 $found[-1])
string join \\n -- $head$found[1..-2]
string match -q '1*' $found[-1]; or return
string match -qr -- '^$|=$' $head; and return
for file in (string sub -s (string length $found[-1]) -- $word)*
 test -d $file; and set file $file/
 printf '%s\\n' $head$file
end
return 1
end
complete -c ${quotedProg} -e
complete -c ${quotedProg} -f -a '(${name})'
complete -c ${quotedProg} -F -n '${name} >/dev/null'
`;
}
