// The walk of walker.ts in PowerShell, which has no awk. It reads the same table, and its functions have the same names
// and jobs. Their variables are in `$s`, since a function cannot assign those of its caller. Words are compared with
// `Equals` and the like, since PowerShell's own operators ignore case or follow a culture.

/** A row is read when it is first needed. Its fields are numbered as in awk, less one. */
const ROWS = `$lines = [regex]::Split($table, '\\n(?=[cv])')
$rows = @{}
function items([string]$list) { @(-split $list) -ne '' }
function row([int]$number) {
 if ($rows[$number]) { return $rows[$number] }
 $first, $others = $lines[$number].Split("\`n")
 $f = $first.Split("\`t")
 $row = if ($f[0] -eq 'c') {
  @{ prefix = "$($f[1])"; fromfile = "$($f[2])"; abbrev = [int]$f[3]; negative = [int]$f[4]; slots = @(items $f[5]); mixed = [int]$f[6]; fallback = [int]$f[7]; after = [int]$f[8]; others = [int]$f[9] }
 } else {
  @{ min = [int]$f[1]; max = [int]$f[2]; raw = [int]$f[3]; loose = [int]$f[4]; rest = [int]$f[5]; pairs = [int]$f[6]; files = $f[7]; seats = $f[8]; address = $f[9]; comma = $f[10] }
 }
 $row.words = [Collections.Specialized.OrderedDictionary]::new()
 foreach ($line in $others) {
  $f = $line.Split("\`t")
  if ($line) { $row.words[$f[1]] = @{ target = [int]$f[2]; hidden = [int]$f[3]; seats = $f[4]; help = $f[5] } }
 }
 ($rows[$number] = $row)
}
`;

const HELPERS = `function has([string]$text, [string]$part) { $part -and $text.Contains($part) }
function find($row, [string]$text) {
 $entry = $row.words[$text]
 if ($entry) { $s.take = $entry.target; $s.met += " $($entry.seats)" }
 [bool]$entry
}
function sit([string]$list) { $part = @(items $list); for ($k = 0; $k -lt $part.Count; $k += 2) { $s.seated[$part[$k]] = $part[$k + 1] } }
function barred([string]$list) {
 $part = @(items $list)
 for ($k = 0; $k -lt $part.Count; $k += 2) { if ($s.seated[$part[$k]] -notin $null, $part[$k + 1]) { return $true } }
}
function offer($row) {
 if (barred $row.seats) { return }
 $s.wanted = $true
 while ($row.comma -and ($k = $s.word.IndexOf($row.comma, $s.head.Length, [StringComparison]::Ordinal)) -ge 0) { $s.head = $s.word.Substring(0, $k + $row.comma.Length) }
 if ($row.pairs) { if ($s.word.Substring($s.head.Length) -notmatch '^[^=]+=') { return }; $s.head += $Matches[0] }
 $s.paths += @(items $row.files)
 if ($row.address) { $s.asks += $row.address }
 foreach ($one in $row.words.GetEnumerator()) {
  if (!$one.Value.hidden -and !($one.Value.seats -and (barred $one.Value.seats)) -and !$s.said.Contains($one.Key)) { $s.said[$one.Key] = $one.Value.help }
 }
}
`;

const LEX = `function lex($cmd, [string]$word, $isLast) {
 if (!$word -or !(has $cmd.prefix $word[0])) { return $false }
 if ((find $cmd $word) -or $word.Length -eq 1) { return $s.take -ge 0 -or $isLast }
 $name = $word.Split('=')[0]
 if (find $cmd $name) { $s.head = "$name="; return $true }
 $short = if (!(has $cmd.prefix $word[1]) -and (find $cmd $word.Substring(0, 2))) { $word.Substring(0, 2) }
 $count = [int][bool]$short
 if ($cmd.abbrev) { foreach ($one in $cmd.words.psbase.Keys) { if ($one.StartsWith($name, 'Ordinal') -and !$one.Equals($short)) { $count += find $cmd $one } } }
 if (!$count) { return !$word.Contains(' ') -and ($cmd.negative -or $word -notmatch '^-[.]?[0-9]') }
 if ($count -gt 1) { $s.take = -1 }
 elseif ($short) {
  for ($k = 2; $k -lt $word.Length -and $s.take -ge 0; $k++) {
   if ($s.take -and ((row $s.take).max -or $word[$k] -eq '=')) { $s.head = $word.Substring(0, $k + ($word[$k] -eq '=')); break }
   if (!(find $cmd "$($word[0])$($word[$k])")) { $s.take = -1 }
  }
 } elseif (!$name.Equals($word)) { $s.head = "$name=" }
 $true
}
function owns($row) { $row.words.Contains($s.word.Split('=')[0]) }
function defers($cmd, $isLast) {
 for ($row = $cmd; $row.fallback; ) {
  $row = row $row.fallback
  if (($s.take -lt 0 -and !$isLast) -or ((owns $row) -and !(owns $cmd))) { return $true }
 }
}
`;

const POSITIONALS = `function share($slot) {
 $spare = $s.runs; $s.runs = 0
 if (!$spare) { return }
 for ($end = $s.served; ($row = $slot[$end]) -and $row.min -le $spare; ) { $spare -= $row.min; $end++; if ($row.rest) { break } }
 for ($k = $s.served; $k -lt $end; $k++) {
  if (($row = $slot[$k]).rest) { return $row }
  $count = [Math]::Min($row.min + $spare, $row.max)
  $spare -= $count - $row.min; $s.at += $count
  if ($count) { $s.served = $k + 1; sit $row.seats }
 }
}
function guess($slot) {
 $low = 0
 for ($k = $s.served; ($row = $slot[$k]); $k++) {
  if ($row.rest -eq 2 -and $s.runs -gt $s.at) { return $row }
  if ($s.runs -ge $(if ($row.min) { $low } else { $s.at }) -and $s.runs -lt $s.at + $row.max) { $s.fits += $row }
  if ($row.rest) { break }
  $low += $row.min; $s.at += $row.max
 }
}
`;

const WALK = `function walk($start, $from) {
 $cmd = row $start; $slot = @(foreach ($number in $cmd.slots) { row $number })
 $s.served = $s.runs = 0; $s.fits = @(); $run = @{}; $ended = $open = $null
 if ($cmd.others) { $s.leftovers = row $cmd.others }
 for ($i = $from; $cmd.after -and $i -lt $last; $i++) { if ($typed[$i].Equals('--')) { $s.word = $typed[$last]; $s.head = ''; return offer (row $cmd.after) } }
 for ($i = $from; $i -le $last; $i++) {
  $s.word = $word = $typed[$i]; $s.take = -1; $s.head = $s.met = ''; $s.at = 0; $isLast = $i -eq $last
  if (!$isLast -and !$ended -and $word.Equals('--')) { $ended = $true; $open = $null; continue }
  if ($word -and (has $cmd.fromfile $word[0])) {
   if ($isLast) { $s.head = "$($word[0])"; $s.paths = @('[^/]'); return } elseif (!$open) { continue }
  }
  $flag = !$ended -and (lex $cmd $word $isLast)
  if ($open) {
   if (!$isLast) {
    if (!$flag -or $taken -lt $open.raw -or ($open.loose -and $s.take -lt 0)) { if (++$taken -ge $open.max) { $open = $null }; continue }
   } elseif (!$flag -or $taken -lt $open.min -or $taken -lt $open.raw) { $s.head = ''; return offer $open }
   elseif (!$s.head) { $s.fits += $open }
   $open = $null
  }
  $row = if ($flag) { if (!$cmd.mixed -or $isLast) { share $slot } } elseif ($isLast) { guess $slot }
  if ($row) {
   $s.head = ''; $named = $run[$s.at]
   if ($row.rest -eq 1) { return offer $row }
   if (find $row $typed[$named]) { return walk $s.take ($named + 1) }
   if ($cmd.fallback) { walk $cmd.fallback ($named - $typed[$named - 1].Equals('--')) }
   return
  }
  if ($flag -and (defers $cmd $isLast)) { return walk $cmd.fallback $i }
  if ($isLast) { break }
  if (!$flag) { $run[$s.runs++] = $i }
  elseif ($s.take -ge 0) { sit $s.met; if (!$s.head -and (row $s.take).max) { $open = row $s.take; $taken = 0 } }
 }
 if ($s.head) { if ($s.take -gt 0 -and (row $s.take).min -lt 2) { offer (row $s.take) }; return }
 foreach ($row in $s.fits) { offer $row }
 if (!$flag -and !$s.fits -and $s.leftovers) { offer $s.leftovers }
 if ($flag -or (!$s.wanted -and !$ended)) { $null = share $slot; offer $cmd }
 if ($cmd.fallback -and ($flag -or 2 -in $s.fits.rest)) { walk $cmd.fallback ($last - $typed[$last - 1].Equals('--')) }
}
$s = @{ said = [Collections.Specialized.OrderedDictionary]::new(); seated = @{}; asks = @(); paths = @() }
$last = $typed.Count - 1
walk 0 1
`;

/** Takes `$table` and the `$typed` words, and leaves its findings in `$s`: `said`, `asks`, `paths` and `head`. */
export const POWERSHELL_WALKER = ROWS + HELPERS + LEX + POSITIONALS + WALK;
