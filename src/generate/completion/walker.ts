// The program that reads the typed words as src/parse would, and says what fits at the cursor. It is POSIX awk, so that
// bash, zsh and fish share one walk. The table is its input and the words are its operands, so neither is ever code.
// It prints `word<TAB>help` for each candidate, and then three lines, each after a colon:
// - the addresses of the arguments to ask the program about;
// - the patterns for the ends of the file names that fit;
// - the `head`: the start of the cursor's word that the candidates come after, such as `--format=`.

/**
 * Copies the operands as strings, keeps awk from opening them as files, and keeps the table's lines. Splitting them
 * takes most of the time, so `load` does that only for a command that is reached, with its values and default command.
 */
const LOAD = `BEGIN { FS = "\\t"; for (i = 1; i < ARGC; i++) typed[last = i] = ARGV[i] ""; ARGC = 1 }
{ line[NR] = $0 }
!/^w/ { top[rows++] = NR }
function load(row, f, n, k, list) {
if (row in size) return
size[row] = 0
for (n = top[row]; line[++n] ~ /^w/; ) {
 split(line[n], f); names[row, ++size[row]] = k = f[2] ""
 target[row, k] = f[3]; hidden[row, k] = f[4]; seats[row, k] = f[5]; help[row, k] = f[6]; list = list " " f[3]
}
split(line[top[row]], f)
if (f[1] == "v") { min[row] = f[2]; max[row] = f[3]; raw[row] = f[4]; loose[row] = f[5]; rest[row] = f[6]; pairs[row] = f[7]; files[row] = f[8]; seats[row] = f[9]; address[row] = f[10]; comma[row] = f[11] ""; return }
prefix[row] = f[2]; fromfile[row] = f[3]; abbrev[row] = f[4]; negative[row] = f[5]; slots[row] = f[6]; mixed[row] = f[7]; fallback[row] = f[8]; after[row] = f[9]; others[row] = f[10]
for (k = split(list " " f[6] " " f[8] " " f[9] " " f[10], f, " "); k; k--) if (f[k]) load(f[k])
}
`;

/** `find` also gathers the seats of the flags in the current word. An argument is barred if a rival has sat down. */
const HELPERS = `function has(text, part) { return part != "" && index(text, part) }
function find(row, text) { if (!((row, text) in target)) return 0; take = target[row, text]; met = met " " seats[row, text]; return 1 }
function sit(list, part, k) { for (k = split(list, part, " "); k; k -= 2) seated[part[k - 1]] = part[k] }
function barred(list, part, k) { for (k = split(list, part, " "); k; k -= 2) if (part[k - 1] in seated && seated[part[k - 1]] != part[k]) return 1 }
`;

/** The items before the last delimiter join the head, and so does a map's key. */
const OFFER = `function offer(row, k, name) {
if (barred(seats[row])) return
wanted = 1
while ((k = comma[row] == "" ? 0 : index(substr(word, length(head) + 1), comma[row]))) head = substr(word, 1, length(head) + k + length(comma[row]) - 1)
if (pairs[row]) { if (!match(substr(word, length(head) + 1), /^[^=\\t\\n]+=/)) return; head = substr(word, 1, length(head) + RLENGTH) }
if (files[row] != "") paths = paths " " files[row]
if (address[row] != "") asks = asks "," address[row]
for (k = 1; k <= size[row]; k++) {
 name = names[row, k]
 if (!hidden[row, name] && !barred(seats[row, name]) && !(name in said)) { said[name]; print name FS help[row, name] }
}
}
`;

/**
 * Whether `word` is read as an option. If so, `take` is the row of its values (0 for none, -1 for an unknown flag), and
 * `head` is what comes before a value within the word. `owns` tells whether a command has the word as a whole flag.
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
 if (take && (max[take] || substr(word, k, 1) == "=")) return head = substr(word, 1, k - (substr(word, k, 1) != "="))
 if (!find(cmd, first substr(word, k, 1))) take = -1
} else if (name != word) head = name "="
return 1
}
function owns(row, name) { name = word; sub(/=.*/, "", name); return (row, name) in target }
function defers(row) {
for (row = cmd; (row = fallback[row]); ) if (take < 0 && i < last || owns(row) && !owns(cmd)) return 1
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
 if (count) { served = k; sit(seats[row]) }
}
}
`;

/**
 * Gives each positional that the cursor's word could go to, which depends on how many words will follow, to `fits`.
 * Those before it take from `low` to `at` words. If the run has passed a subcommand, its word number `at`, returns that
 * row instead.
 */
const GUESS = `function guess(low, k) {
for (k = served; (row = slot[++k]); ) {
 if (rest[row] == 2 && runs > at) return row
 if (runs >= (min[row] ? low + 0 : at) && runs < at + max[row]) fits[++fitting] = row
 if (rest[row]) break
 low += min[row]; at += max[row]
}
}
`;

/**
 * Walks a command's words, from number `from` on. `open` is the row of an option that has `taken` fewer values than it
 * may, and `ended` is set after `--`. On reaching a subcommand, the walk goes back to the word after its name. The
 * default command gets the line from the first word that is its own, and always has a say about the cursor's. A
 * plain word that fits nowhere goes to the nearest `leftovers`.
 */
const WALK = `function walk(start, from, k, undecided) {
load(cmd = start); split(slots[cmd], slot, " "); served = runs = ended = fitting = open = 0
if (others[cmd]) leftovers = others[cmd]
for (i = from; after[cmd] && i < last; i++) if (typed[i] == "--") { word = typed[last]; head = ""; return offer(after[cmd]) }
for (i = from; i <= last; i++) {
 word = typed[i]; first = substr(word, 1, 1); take = -1; head = met = ""; at = 0
 if (i < last && !ended && word == "--") { ended = 1; open = 0; continue }
 if (has(fromfile[cmd], first)) { if (i == last) { head = first; return paths = " [^/]" } else if (!open) continue }
 flag = !ended && lex()
 if (open) {
  if (i < last) {
   if (!flag || taken < raw[open] || loose[open] && take < 0) { if (++taken >= max[open]) open = 0; continue }
  } else if (!flag || taken < min[open] || taken < raw[open]) { head = ""; return offer(open) }
  else if (!head) fits[++fitting] = open
  open = 0
 }
 if (row = flag ? (!mixed[cmd] || i == last) && share() ? row : 0 : i == last ? guess() : 0) {
  if (rest[row] == 1) { head = ""; return offer(row) }
  if (find(row, typed[run[at]])) return walk(take, run[at] + 1)
  head = ""
  return fallback[cmd] && walk(fallback[cmd], run[at] - (typed[run[at] - 1] == "--"))
 }
 if (flag && defers()) return walk(fallback[cmd], i)
 if (i == last) break
 if (!flag) run[runs++] = i
 else if (take >= 0) { sit(met); if (!head && max[take]) { open = take; taken = 0 } }
}
if (head) return take > 0 && min[take] < 2 && offer(take)
for (k = 1; k <= fitting; k++) { offer(fits[k]); undecided += rest[fits[k]] == 2 }
if (!flag && !fitting && leftovers) offer(leftovers)
if (flag || !wanted && !ended) { share(); offer(cmd) }
if (fallback[cmd] && (flag || undecided)) walk(fallback[cmd], last - (typed[last - 1] == "--"))
}
END { walk(0, 2); print ":" substr(asks, 2) RS ":" substr(paths, 2) RS ":" head }`;

export const WALKER = LOAD + HELPERS + OFFER + LEX + SHARE + GUESS + WALK;
