import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { completionScript } from '../../src/generate';
import { IS_LONG_RUN, parserWith, scratch } from '../support/helpers';
import { asHelp, HOSTILE, sampleParser } from './fixtures';
import { bare, lazyTerminal, SHELLS, tabIn, testIn } from './terminal';

const FILES = ['build/', 'notes.txt', 'odd/'];
const COMMANDS = ['build', 'make', 'remote', 'run'];

const OFFERS: [line: string, words: string[]][] = [
  ['tool ', COMMANDS],
  ['tool r', ['remote', 'run']],
  ['tool --t', ['--tags', '--token']],
  ['tool --format ', ['json', 'yaml']],
  ['tool --format=', ['json', 'yaml']],
  ['tool --form ', ['json', 'yaml']],
  ['tool --form=', ['json', 'yaml']],
  ['tool -vvf ', ['json', 'yaml']],
  ['tool -vfjson ', COMMANDS],
  ['tool --format=json ', COMMANDS],
  ['tool -o ', FILES],
  ['tool -vo build ', COMMANDS],
  ['tool --jobs ', []],
  ['tool --jobs -1 ', COMMANDS],
  ['tool --pair left ', ['left', 'right']],
  ['tool --pair build run ', COMMANDS],
  ['tool --color ', ['always', 'never']],
  ['tool --color --ve', ['--verbose']],
  ['tool --tags red build ', ['green', 'red']],
  ['tool --tags red -- ', COMMANDS],
  ['tool --token ', []],
  ['tool --interna', []],
  ['tool --internal ', []],
  ['tool --internal build ', COMMANDS],
  ['tool debug --d', ['--dump']],
  ['tool make --', ['--help', '--target']],
  ['tool -v build a --target ', ['arm', 'x86']],
  ['tool build ', FILES],
  ['tool build -- --target ', FILES],
  ['tool remote ', ['home', 'work']],
  ['tool remote home ', ['add']],
  ['tool remote add add ', ['++help', '++kind', '+h', '+k']],
  ['tool remote home add +k ', ['git', 'svn']],
  ['tool remote home add ++ki +', ['++help', '++kind', '+h', '+k']],
  ['tool run --', ['--help']],
  ['tool run fast --help ', ['rest']],
  ['tool unknown ', []],
];

const INSERTIONS: [keys: string, argv: string[]][] = [
  ['tool --format=y\t', ['--format=yaml']],
  ['tool -vfy\t', ['-vfyaml']],
  ['tool -vf=y\t', ['-vf=yaml']],
  ['tool --output=no\t', ['--output=notes.txt']],
  ['tool -vono\t', ['-vonotes.txt']],
  [`tool '@no\t`, ['@notes.txt']],
  ['tool -o bu\tm\t', ['-o', 'build/main file.o']],
  ['tool -o "bu\tm\t', ['-o', 'build/main file.o']],
  [`tool -o 'a b' --jobs "" 'make' --ta\t`, ['-o', 'a b', '--jobs', '', 'make', '--target']],
  ['tool --format y build\x02\x02\x02\x02\x02\x02\t', ['--format', 'yaml', 'build']],
];
const UNIX_INSERTIONS: typeof INSERTIONS = [
  ['tool bu\tx', ['build', 'x']],
  ['tool @no\tx', ['@notes.txt', 'x']],
  ['tool -o build/main\\ f\t', ['-o', 'build/main file.o']],
  ['true; A=b tool -f y\t', ['-f', 'yaml']],
];
const POWERSHELL_INSERTIONS: typeof INSERTIONS = [
  ['tool -o build/main` f\t', ['-o', 'build/main file.o']],
  ['tool -o NO\t', ['-o', 'notes.txt']],
  ['tool -f Y\t', ['-f', 'Y']],
  ['tool --jobs no\t', ['--jobs', 'no']],
  ['$null = 1; & tool -f y\t', ['-f', 'yaml']],
];

/** Each text gets a number in front, so that two typed digits pick it. */
const numbered = (index: number, text = '') => `${index + 10}${text}`;
const fileName = (text: string) => text.replaceAll('/', '');

describe.each(SHELLS)('%s', (shell) => {
  const it = testIn(shell);
  const TAB = tabIn(shell);
  // The Unix shells share one walk, and another test compares PowerShell's with it.
  const some = <Row>(rows: Row[]) => rows.filter((_, index) => IS_LONG_RUN || shell === 'bash' || index % 3 === 1);
  const folder = scratch({
    'notes.txt': '',
    'build/main file.o': '',
    ...Object.fromEntries(HOSTILE.map((text, index) => [`odd/${numbered(index, fileName(text))}`, ''])),
  });
  const sourcing = (parser: any, setUp = '') =>
    lazyTerminal(
      shell,
      folder,
      () => ({ script: completionScript(parser, shell), 'at home': '' }),
      `${setUp}\nsource ~/script`,
    );

  describe('an ordinary tool', () => {
    const terminal = sourcing(sampleParser());

    it.each(some(OFFERS))('%j offers %j', (line, words) => {
      expect(bare(terminal().offers(line))).toEqual(bare(words));
    });

    it.each([...INSERTIONS, ...(shell === 'powershell' ? POWERSHELL_INSERTIONS : UNIX_INSERTIONS)])(
      '%j gives %j',
      (keys, argv) => {
        expect(terminal().run(keys)).toEqual(argv);
      },
    );

    it.each(['~', '$HOME'])('completes a file under %s', (start) => {
      expect(terminal().run(`tool -o ${start}/at\t`)).toEqual(['-o', join(terminal().home, 'at home')]);
    });

    it('completes a file under a tilde that follows a flag', () => {
      // A shell may leave that tilde to the parser.
      const [word] = terminal().run('tool --output=~/at\t');
      expect(word.replace(terminal().home, '~')).toBe('--output=~/at home');
    });

    if (shell === 'bash') {
      it('lists files by their bare names', () => {
        expect(terminal().screenAfter('tool -o odd/1\t\t', '10two')).toMatch(/^10two words +/m);
      });
    } else if (shell === 'powershell') {
      it('gives the help of flags and subcommands as tooltips', () => {
        const tip = (line: string) => `(TabExpansion2 '${line}' ${line.length}).CompletionMatches.ToolTip`;
        expect(terminal().run(`tool ${tip('tool --o')} ${tip('tool ma')}`)).toEqual([
          'where to write',
          'compile it all',
        ]);
      });
    } else {
      it('shows the help of flags and subcommands', () => {
        expect(terminal().screenAfter('tool -\t', 'how to write')).toMatch(/--output.*where to write/);
        expect(terminal().screenAfter('tool \t', 'manage remotes')).toMatch(/make.*compile it all/);
      });
    }

    it('skips a redirection, and a substitution counts as one word', () => {
      const keys = 'tool --jobs 2>/dev/null $(echo 1) -f y\t';
      expect(terminal().run(keys)).toEqual(['--jobs', '1', '-f', 'yaml']);
      // bash takes `&` for the end of a command, and calls no completion function after it.
      const quoted = `tool -o '>' remote > /dev/null ${shell === 'bash' ? '' : '2>&1'} ho\t`;
      expect(terminal().run(quoted)).toEqual(['-o', '>', 'remote', 'home']);
    });
  });

  describe('hostile text', () => {
    const parser = parserWith(
      [
        ['--pick', { choices: [...HOSTILE.map((text, index) => numbered(index, text)), 'new\nline', '\x1b[2J', '\0'] }],
        ['--file', { help: 'first\ntouch canary\n\x1b[31mlast' }],
        ...HOSTILE.map((text, index) => [`--only${index}`, { choices: [text] }]),
        ...HOSTILE.map((text, index) => [`--x${numbered(index)}`, { action: 'count', help: asHelp(`is ${text}.`) }]),
        ['--dollars', { choices: ['a$b$c'] }],
        ['--y$(touch canary)', { choices: ['reached'] }],
      ],
      { prog: 'tool' },
    );
    const commands = parser.addSubparsers();
    for (const [index, text] of HOSTILE.entries()) {
      commands.addParser(numbered(index, text), { help: asHelp(text) }).addArgument(`--in${index}`);
    }
    const terminal = sourcing(parser);
    afterEach(() => expect(existsSync(join(folder, 'canary'))).toBe(false));

    it.each(some(['', '"', "'"]))('inserts choices, after the opening quote %j', (quote) => {
      const keys = HOSTILE.map((_, index) => `--pick ${quote}${numbered(index)}${TAB}`);
      const expected = HOSTILE.flatMap((text, index) => ['--pick', numbered(index, text)]);
      expect(terminal().run(`tool ${keys.join('')}`)).toEqual(expected);
    });

    it('inserts choices from their first character', () => {
      // fish treats every candidate like a file: it leaves a leading tilde bare, and wants a leading dot typed.
      const cases = [...HOSTILE.entries()].filter(([, text]) => shell !== 'fish' || !/^[~.]/.test(text));
      const keys = cases.map(([index]) => `--only${index} ${TAB}`);
      expect(terminal().run(`tool ${keys.join('')}`)).toEqual(cases.flatMap(([at, text]) => [`--only${at}`, text]));
    });

    it('inserts files', () => {
      const keys = HOSTILE.map((_, index) => `--file=odd/${numbered(index)}${TAB}`);
      const expected = HOSTILE.map((text, index) => `--file=odd/${numbered(index, fileName(text))}`);
      expect(terminal().run(`tool ${keys.join('')}`)).toEqual(expected);
    });

    it('goes on after a colon, an equals sign or a quote', () => {
      const escape = shell === 'powershell' ? '`' : '\\';
      const keys = `tool --pick 30host:${TAB}--pick=31key=v${TAB}--only2 '${TAB}--only3 "${TAB}--pick 10two${escape} \t`;
      expect(terminal().run(keys).join(' ')).toBe(
        `--pick 30host:80 --pick=31key=value --only2 'quoted' --only3 "double" --pick 10two words`,
      );
    });

    it('does not add letters to a dollar sign that was typed in double quotes', () => {
      // zsh and fish take that for the start of a variable's name, and do not call the script.
      if (shell === 'bash' || shell === 'powershell') {
        expect(terminal().run('tool --dollars "a$\t')).toEqual(['--dollars', 'a$b$c']);
      }
      expect(terminal().run(`tool --dollars 'a$\t`)).toEqual(['--dollars', 'a$b$c']);
    });

    it('inserts flags and subcommands, and knows them again', () => {
      expect(terminal().run(`tool --y${TAB}\t`)).toEqual(['--y$(touch canary)', 'reached']);
      for (const [index, text] of HOSTILE.entries()) {
        // bash calls no completion function after a word that ends in a backtick, however it is quoted.
        if (shell === 'bash' && text.endsWith('`')) continue;
        expect(terminal().run(`tool ${numbered(index)}${TAB}--i\t`)).toEqual([numbered(index, text), `--in${index}`]);
      }
    });

    it('evaluates nothing that is typed', () => {
      const keys = `tool --file '$(touch canary)/\t' 'a[$(touch canary)]' --pick '$x$(touch canary)/\t'\x05\x15tool`;
      expect(terminal().run(keys)).toEqual([]);
    });

    if (shell === 'zsh') {
      it('shows help as written', () => {
        const screen = terminal().screenAfter('tool --x\t', '🙂');
        for (const text of HOSTILE) expect(screen).toContain(`is ${text}.`);
      });
    }
    if (shell === 'fish') {
      it('shows help as written', () => {
        const lines = terminal().run('tool (complete -C "tool --")');
        expect(lines).toContain('--file\tfirst touch canary last');
        HOSTILE.forEach((text, index) => expect(lines).toContain(`--x${numbered(index)}\tis ${text}.`));
      });
    }
  });

  if (shell === 'zsh') {
    const files = () => ({ 'functions/_tool': completionScript(sampleParser(), shell) });
    const terminal = lazyTerminal(shell, folder, files, 'setopt ksharrays nounset shwordsplit warncreateglobal');
    it('completes from the first Tab when autoloaded, whatever the options', () => {
      expect(terminal().run('tool ma\t--target=a\t')).toEqual(['make', '--target=arm']);
    });
  }
  if (shell === 'bash') {
    const unusual = sourcing(
      sampleParser(),
      `set -uf; shopt -s failglob nocasematch; COMP_WORDBREAKS=$' \\t\\n"'; IFS=x; enable -n compopt; BASH_COMPAT=3.2`,
    );
    it('works with unusual options and word breaks, and without the compopt that bash 3 lacks', () => {
      expect(unusual().run('tool --format=y\t-o none\t -o bu\tm\t').join(' ')).toBe(
        '--format=yaml -o none -o build/main file.o',
      );
    });

    const delegating = lazyTerminal(
      shell,
      folder,
      () => ({ script: completionScript(parserWith([['--x', { choices: ['a:b'] }]]), shell, { prog: 'tool' }) }),
      'source ~/script; via() { _tool_complete tool "${COMP_WORDS[COMP_CWORD]}"; }; complete -F via tool',
    );
    it('works when called with the last of COMP_WORDS, as bash-completion does after sudo', () => {
      expect(delegating().run('tool --x=\t--x a:\t')).toEqual(['--x=a:b', '--x', 'a:b']);
    });
  }
});

describe.each(SHELLS)('the text of a %s script', (shell) => {
  test('has no secret, and no choice of a hidden argument', () => {
    const script = completionScript(sampleParser(), shell);
    expect(script).toContain('--token');
    expect(script).not.toMatch(/hunter2|concealed/);
  });

  test('is for the given command, with no function that another has', () => {
    const [first, second] = ['a-b', 'a_b'].map((prog) => completionScript(sampleParser(), shell, { prog }));
    expect(first.split('\n')[0]).toMatch(/ a-b$/);
    // PowerShell's are local to the script block.
    if (shell !== 'powershell') expect(second).not.toContain(/\w+_complete/.exec(first)![0]);
  });
});

test('a wrong shell, option, parser or command name is a TypeError', () => {
  const call = completionScript as any;
  const parser = parserWith();
  expect(() => call(parser, 'toString')).toThrow(
    new TypeError("completionScript: unknown shell 'toString'; use 'bash', 'zsh', 'fish' or 'powershell'"),
  );
  expect(() => call(parser, 'zsh', { name: 'x' })).toThrow(new TypeError("completionScript: unknown option 'name'"));
  expect(() => call(undefined, 'zsh')).toThrow(new TypeError('completionScript: expected an ArgumentParser'));
  for (const prog of ['npm run x', 'a\nb', '', '-p', 'a=b']) {
    expect(() => call(parserWith([], { prog }), 'zsh')).toThrow(/is not the name of a command/);
  }
});
