// The program that reads the typed words as src/parse would, and says what fits at the cursor. It is POSIX awk, so that
// the three shells share one walk. The table is its input and the words are its operands, so neither is ever code.
// It prints `word<TAB>help` for each candidate. Its last line is 1 if files fit too, else 0, followed by the `head`:
// the start of the cursor's word that the candidates come after, such as `--format=`.

/** Copies the operands as strings, keeps awk from opening them as files, and loads the table. */
const LOAD = `BEGIN { FS = "\\t"; row = -1; for (i = 1; i < ARGC; i++) typed[last = i] = ARGV[i] ""; ARGC = 1 }
/^c/ { prefix[++row] = $2; fromfile[row] = $3; abbrev[row] = $4; negative[row] = $5; slots[row] = $6 }
/^v/ { min[++row] = $2; max[row] = $3; raw[row] = $4; loose[row] = $5; rest[row] = $6; files[row] = $7 }
/^w/ { target[row, $2] = $3; names[row, ++size[row]] = $2 ""; if (!$4) list[row] = list[row] $2 FS $5 RS }
`;

const HELPERS = `function has(text, part) { return part != "" && index(text, part) }
function find(row, text) { if ((row, text) in target) take = target[row, text]; else return 0; return 1 }
function offer(row) { found = found list[row]; paths = paths || files[row]; return wanted = 1 }
`;

/**
 * Whether `word` is read as an option. If so, `take` is the row of its values (0 for none, -1 for an unknown flag), and
 * `head` is what comes before a value within the word.
 */
const LEX = `function lex(name, short, count, k) {
if (!has(prefix[cmd], first)) return 0
if (find(cmd, word) || word == first) return take >= 0 || i == last
name = word; sub(/=.*/, "", name)
if (find(cmd, name)) return head = name "="
if (count = !has(prefix[cmd], substr(word, 2, 1)) && find(cmd, substr(word, 1, 2))) short = substr(word, 1, 2)
for (k = size[cmd]; k && abbrev[cmd]; k--) if (index(names[cmd, k], name) == 1 && names[cmd, k] != short) count += find(cmd, names[cmd, k])
if (!count) return word !~ / / && (negative[cmd] || word !~ /^-[.]?[0-9]/)
if (count > 1) take = -1
else if (short) for (k = 3; k <= length(word) && take >= 0; k++) {
 if (take) return head = substr(word, 1, k - (substr(word, k, 1) != "="))
 if (!find(cmd, first substr(word, k, 1))) take = -1
} else if (name != word) head = name "="
return 1
}
`;

/**
 * Shares a `run` of plain words that a flag has ended among the positionals after the `served` ones. Returns the row
 * that takes the rest of the line, if one does, from the run's word number `at`.
 */
const SHARE = `function share(spare, end, k, count) {
spare = runs; runs = 0
if (!spare) return 0
for (end = served; (row = slot[end + 1]) && min[row] <= spare; ) { spare -= min[row]; end++; if (rest[row]) break }
for (k = served; k++ < end; ) {
 if (rest[row = slot[k]]) return row
 count = min[row] + spare < max[row] ? min[row] + spare : max[row]
 spare -= count - min[row]; at += count
 if (count) served = k
}
}
`;

/**
 * Offers each positional that the cursor's word could go to, which depends on how many words will follow. Those before
 * it take from `low` to `at` words. If the run has passed a subcommand, its word number `at`, returns that row instead.
 */
const GUESS = `function guess(low, k) {
for (k = served; (row = slot[++k]); ) {
 if (rest[row] == 2 && runs > at) return row
 if (runs >= (min[row] ? low + 0 : at) && runs < at + max[row]) offer(row)
 if (rest[row]) break
 low += min[row]; at += max[row]
}
}
`;

/**
 * `open` is the row of an option that has `taken` fewer values than it may, and `ended` is set after `--`. On reaching
 * a subcommand, the walk goes back to the word after its name.
 */
const WALK = `function enter(row) { cmd = row; split(slots[row], slot, " "); served = runs = ended = wanted = paths = 0; found = "" }
function walk() {
enter(0)
for (i = 2; i <= last; i++) {
 word = typed[i]; first = substr(word, 1, 1); take = -1; head = ""; at = 0
 if (i < last && !ended && word == "--") { ended = 1; open = 0; continue }
 if (i == last && has(fromfile[cmd], first)) { head = first; return paths = 1 }
 flag = !ended && lex()
 if (open) {
  if (i < last) {
   if (!flag || taken < raw[open] || loose[open] && take < 0) { if (++taken >= max[open]) open = 0; continue }
  } else if (!flag || taken < min[open] || taken < raw[open]) { head = ""; return offer(open) }
  else if (!head) offer(open)
  open = 0
 }
 if (row = flag ? share() : i == last ? guess() : 0) {
  if (rest[row] == 1) { head = ""; return offer(row) }
  if (!find(row, typed[i = run[at]])) return head = ""
  enter(take)
 } else if (!flag) run[runs++] = i
 else if (!head && take > 0) { open = take; taken = 0 }
}
if (head) { if (take > 0 && min[take] < 2) offer(take) }
else if (flag || !wanted && !ended) offer(cmd)
}
END { walk(); print found paths head }`;

export const WALKER = LOAD + HELPERS + LEX + SHARE + GUESS + WALK;
