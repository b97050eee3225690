// The script for PowerShell, which leaves the matching, quoting and listing of files to the completer.
import { QUESTION_VARIABLE } from '../../model/completion';
import { VERSION } from '../../parse/completion/protocol';
import type { ScriptParts } from './parts';
import { POWERSHELL_WALKER } from './powershell-walker';

/** Any text as an expression in ASCII, which reads the same whatever encoding PowerShell takes the script to be in. */
function powershellText(text: string): string {
  const escaped = text.replace(/[\\']|[^\t\n -~]/g, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`);
  // A checkout or an editor on Windows may turn each line feed into two characters.
  const plain = `'${escaped.replaceAll('\n', '\\n')}'`;
  return plain.includes('\\') ? `([regex]::Unescape(${plain}))` : plain;
}

/**
 * The words up to the cursor's, which is replaced whole. Nothing is evaluated: a string counts as it is written, but
 * for a leading `~`, `$HOME` or `$env:NAME`. In a list such as `a,b`, PowerShell replaces only what follows the last
 * comma, so the part before that is `$kept`.
 */
const SPLIT = `$typed = @(); $word = $kept = ''
foreach ($one in $commandAst.CommandElements) {
 $text = if ($one.Value -is [string]) { $one.Value } else { $one.Extent.Text }
 if ($text -match '^(-[^=]*=)?\\$(?:HOME|env:(\\w+))(?=[\\\\/])' -and $one.NestedExpressions) {
  $value = if ($Matches[2]) { [Environment]::GetEnvironmentVariable($Matches[2]) } else { $HOME }
  $text = $Matches[1] + $value + $text.Substring($Matches[0].Length)
 }
 if ($one.Extent.EndOffset -lt $cursor) { $typed += if ($one.Extent.Text -match '^~(?:[\\\\/]|$)') { $HOME + $text.Substring(1) } else { $text } }
 elseif ($one.Extent.StartOffset -lt $cursor) { $current = $one; $word = $text }
}
if ($current -is [Management.Automation.Language.ArrayLiteralAst] -or $current -is [Management.Automation.Language.ErrorExpressionAst]) {
 if ($word -notmatch '^([\\w,./=-]*,)[\\w./=-]*$') { return }
 $kept = $Matches[1]
}
$typed += $word`;

/** A word with a dash is split at `.` or `:`, one like a number may be rewritten, and a quoted `~` is not expanded. */
const RESULT = `function result([string]$text, $shown, $kind, $help) {
 $text = ($s.head + $text).Substring($kept.Length)
 if ($text -cnotmatch '^(?:--?[A-Za-z][\\w-]*(?:=[\\w-]*)?|(?:--[A-Za-z][\\w-]*=|[\\p{L}_/]|[.+]+[\\p{L}/\\\\]|~[/\\\\])[\\w=:./\\\\~+-]*|0|[1-9]\\d{0,8})\\z') {
  if ($kind -like 'Provider*' -and $text -match '^~[\\\\/]') { $text = $HOME + $text.Substring(1) }
  $text = "'$([Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text))'"
 }
 [Management.Automation.CompletionResult]::new($text, $shown, $kind, $(if ($help) { $help } else { $shown }))
}`;

/** Asks the program that was typed, if that is a path, and leaves the session as it was. */
function asking(prog: string, flag: string): string {
  return `if ($s.asks) {
 $program = if ($typed[0] -match '[\\\\/]') { $typed[0] } else { ${prog} }
 $encoding = [Console]::OutputEncoding; $status = $global:LASTEXITCODE
 try {
  [Console]::OutputEncoding = [Text.UTF8Encoding]::new()
  $fields = @(${VERSION}, ${flag}, ($s.asks -join ',')) + @($typed | Select-Object -Skip 1 | Select-Object -SkipLast 1) + $s.head + $rest
  $env:${QUESTION_VARIABLE} = $fields -join [char]31
  foreach ($line in $null | & $program ${flag} 2>$null) { if ("$line"[0] -eq 31) { $s.said[$line.Substring(1)] = '' } }
 } catch {
 } finally {
  $env:${QUESTION_VARIABLE} = $null; [Console]::OutputEncoding = $encoding; $global:LASTEXITCODE = $status
 }
}
`;
}

const FILES = `if ($s.paths) {
 $folder = $rest.Substring(0, $rest.LastIndexOfAny([char[]]('/', $separator)) + 1); $start = $rest.Substring($folder.Length)
 $path = if ($folder) { $folder } else { '.' }
 foreach ($one in Get-ChildItem -LiteralPath $path -Force:($start -like '.*') -ErrorAction Ignore) {
  if (!$one.Name.StartsWith($start, 'OrdinalIgnoreCase') -or $one.Name -match '\\p{Cc}') { continue }
  if ($one.PSIsContainer) { result "$folder$($one.Name)$separator" $one.Name ProviderContainer }
  elseif ($one.Name -match "(?:$($s.paths -join '|'))$") { result "$folder$($one.Name)" $one.Name ProviderItem }
 }
}`;

/** PowerShell lists files if a completer gives nothing, so then the one result is the word as it was typed. */
export function powershellScript({ prog, table, askingFlag }: ScriptParts): string {
  const name = powershellText(prog);
  return `# PowerShell completion for ${prog.replace(/[^ -~]/g, '?')}
Register-ArgumentCompleter -Native -CommandName ${name} -ScriptBlock {
param($wordToComplete, $commandAst, $cursor)
Set-StrictMode -Off
$ErrorActionPreference = 'Continue'; $PSNativeCommandUseErrorActionPreference = $false
$table = ${powershellText(table)}
${SPLIT}
${POWERSHELL_WALKER}$rest = $word.Substring($s.head.Length); $separator = [IO.Path]::DirectorySeparatorChar
${askingFlag === undefined ? '' : asking(name, powershellText(askingFlag))}${RESULT}
$results = @(
foreach ($one in $s.said.GetEnumerator()) {
 if ($one.Key.StartsWith($rest, 'Ordinal')) { result $one.Key $one.Key ParameterValue $one.Value }
}
${FILES}
)
if ($results) { $results } elseif ($current.Extent.Text.Length -gt $kept.Length) { $current.Extent.Text.Substring($kept.Length) } else { ' ' }
}
`;
}
