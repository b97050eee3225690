import { testPrograms } from './rerun';

const ISO = String.raw`\d{4}-\d\d-\d\dT[\d:.]+(?:Z|-0[67]:00)`;

testPrograms({
  'Date: a local time, a list of them, and now by default': {
    source: `const date = (word) => new Date(word);
      parser.addArgument('--from', { type: date });
      parser.addArgument('--skip', { type: (word) => word.split(',').map(date) });
      parser.addArgument('--to', { type: date, default: new Date() });
      done(parser.parseArgs());`,
    typed: "--from 'March 14, 2024 09:30' --skip 2024-04-01T00:00,2024-04-02T00:00",
    line: RegExp(`^p --from 2024-03-14T15:30:00.000Z --skip 2024-04-01T06:00:00.000Z,${ISO} --to ${ISO}$`),
    outcome: 'repeats',
  },
  'the built-in date, and text that the program turns into a time': {
    source: `parser.addArgument('--at', { type: 'date' });
      parser.addArgument('--before');
      const args = parser.parseArgs();
      const ago = /^(.*) ago$/.exec(args.before);
      args.before = ago ? new Date(Date.now() - require('ms')(ago[1])) : new Date(args.before);
      done(args);`,
    typed: "--at 2024-03-14T09:30 --before '30 minutes ago'",
    line: RegExp(`^p --at 2024-03-14T15:30:00.000Z --before ${ISO}$`),
    outcome: 'repeats',
  },
  'text that the program turns into a dayjs': {
    source: `parser.addArgument('--at');
      const args = parser.parseArgs();
      args.at = require('dayjs')(args.at);
      done({ at: +args.at });`,
    typed: '--at 2024-03-14T09:30:00.123',
    line: 'p --at 2024-03-14T15:30:00.123Z',
    outcome: 'repeats',
  },
  'timestamps in milliseconds and in seconds': {
    source: `parser.addArgument('--from', { type: Date.parse });
      parser.addArgument('--to', { type: (word) => require('dayjs')(word).unix() });
      parser.addArgument('--at', { type: (word) => (word === 'now' ? Date.now() : Date.parse(word)), default: 'now' });
      done(parser.parseArgs());`,
    typed: "--from '2024-03-14 09:30' --to '2024-03-15 18:00'",
    line: RegExp(`^p --from 2024-03-14T15:30:00.000Z --to 2024-03-16T00:00:00.000Z --at ${ISO}$`),
    outcome: 'repeats',
  },
  'a timestamp that is filled in': {
    source: `parser.addArgument('--from', { type: Date.parse });
      const args = parser.parseArgs();
      args.from ??= Date.now() - 3_600_000;
      done(args);`,
    line: RegExp(`^p --from ${ISO}$`),
    outcome: 'repeats',
  },
  'an age or a time': {
    source: `const since = (word) => (/^\\d+[a-z]$/.test(word) ? new Date(Date.now() - require('ms')(word)) : new Date(word));
      parser.addArgument('--since', { type: since, default: '1d' });
      done(parser.parseArgs());`,
    line: RegExp(`^p --since ${ISO}$`),
    outcome: 'repeats',
  },
  'only an age, as a Date and as a number': {
    source: `const ms = require('ms');
      parser.addArgument('--since', { type: (word) => new Date(Date.now() - ms(word)) });
      parser.addArgument('--expires', { type: (word) => Math.floor((Date.now() + ms(word)) / 1000), default: '7d' });
      done(parser.parseArgs());`,
    typed: '--since 2h',
    line: 'p --since 2h --expires 7d; # assumed: since, expires',
    outcome: 'says so',
    replayNames: ['since', 'expires'],
  },
  'dayjs: typed, moved and filled in': {
    source: `const dayjs = require('dayjs');
      parser.addArgument('--start', { type: dayjs });
      parser.addArgument('--end', { type: dayjs });
      parser.addArgument('--report', { type: dayjs, default: dayjs().startOf('month') });
      const args = parser.parseArgs();
      args.end ??= args.start.endOf('day');
      done({ start: +args.start, end: +args.end, report: +args.report });`,
    typed: '--start 2024-03-14',
    line: RegExp(`^p --start 2024-03-14T06:00:00.000Z --end 2024-03-15T05:59:59.999Z --report ${ISO}$`),
    outcome: 'repeats',
  },
  'dayjs: a time of day, today': {
    source: `const dayjs = require('dayjs');
      dayjs.extend(require('dayjs/plugin/customParseFormat'));
      parser.addArgument('--at', { type: (word) => dayjs(word, 'HH:mm', true) });
      done({ at: +parser.parseArgs().at });`,
    typed: '--at 09:30',
    line: 'p --at 09:30; # assumed: at',
    outcome: 'says so',
    replayNames: ['at'],
  },
  'luxon: ISO times and a duration': {
    source: `const { DateTime, Duration } = require('luxon');
      parser.addArgument('--start', { type: (word) => DateTime.fromISO(word) });
      parser.addArgument('--end', { type: (word) => DateTime.fromISO(word) });
      parser.addArgument('--step', { type: (word) => Duration.fromISO(word) });
      const args = parser.parseArgs();
      args.end ??= DateTime.now();
      args.step ??= Duration.fromObject({ hours: process.env.USER === 'me' ? 1 : 6 });
      done({ start: +args.start, end: +args.end, step: +args.step });`,
    typed: '--start 2024-03-14T09:30',
    line: RegExp(`^p --start 2024-03-14T09:30:00.000-06:00 --end ${ISO} --step PT1H$`),
    outcome: 'repeats',
  },
  'luxon: a calendar day in a format of its own, which is only read': {
    source: `const { DateTime } = require('luxon');
      parser.addArgument('--day', { type: (word) => DateTime.fromFormat(word, 'dd/MM/yyyy', { zone: 'utc' }) });
      const { day } = parser.parseArgs();
      done({ day: [day.weekday, day.weekNumber, day.toISO()] });`,
    typed: '--day 14/03/2024',
    line: 'p --day 14/03/2024',
    outcome: 'repeats',
  },
  'luxon: the same day in the local zone is that day there': {
    source: `const { DateTime } = require('luxon');
      parser.addArgument('--day', { type: (word) => DateTime.fromFormat(word, 'dd/MM/yyyy') });
      done({ day: parser.parseArgs().day.weekday });`,
    typed: '--day 14/03/2024',
    line: 'p --day 14/03/2024',
    outcome: 'repeats',
  },
  'luxon: a local time in a format of its own': {
    source: `const { DateTime } = require('luxon');
      parser.addArgument('--at', { type: (word) => DateTime.fromFormat(word, 'dd/MM/yyyy HH:mm') });
      done({ at: +parser.parseArgs().at });`,
    typed: "--at '14/03/2024 09:30'",
    line: "p --at '14/03/2024 09:30'; # assumed: at",
    outcome: 'says so',
    replayNames: ['at'],
  },
  'luxon: today, filled in, with and without a format': {
    source: `const { DateTime } = require('luxon');
      const type = (word) => DateTime.fromFormat(word, 'dd/MM/yyyy');
      parser.addArgument('--from', { type, format: (day) => day.toFormat('dd/MM/yyyy') });
      parser.addArgument('--to', { type });
      const args = parser.parseArgs();
      args.from ??= DateTime.now().startOf('day');
      args.to ??= DateTime.now().startOf('day');
      done({ from: args.from.toISODate(), to: args.to.toISODate() });`,
    line: /^p --from \d\d\/\d\d\/\d{4}; # left out: to$/,
    outcome: 'says so',
    replayNames: ['to'],
  },
  'luxon: a format that drops the time of day': {
    source: `const { DateTime } = require('luxon');
      parser.addArgument('--from', { type: (word) => DateTime.fromFormat(word, 'dd/MM/yyyy'), format: (day) => day.toFormat('dd/MM/yyyy') });
      const args = parser.parseArgs();
      args.from ??= DateTime.now();
      done({ from: +args.from });`,
    line: 'p; # left out: from',
    outcome: 'says so',
    replayNames: ['from'],
  },
  'dayjs: a format without a zone, for a converter that also takes one': {
    source: `const dayjs = require('dayjs');
      parser.addArgument('--at', { type: dayjs, format: (time) => time.format('YYYY-MM-DD HH:mm') });
      parser.addArgument('--to', { type: (word) => new Date(word), format: (time) => time.toLocaleString('sv') });
      const args = parser.parseArgs();
      args.to ??= new Date(2024, 2, 15, 18);
      done({ at: +args.at, to: args.to });`,
    typed: "--at '2024-03-14 09:30'",
    line: 'p --at 2024-03-14T15:30:00.000Z --to 2024-03-16T00:00:00.000Z',
    outcome: 'repeats',
  },
  'a range of local times, and one with zones': {
    source: `const range = (word) => {
        const [from, to] = word.split('..').map((end) => new Date(end));
        return { from, to };
      };
      parser.addArgument('--local', { type: range });
      parser.addArgument('--fixed', { type: range });
      done(parser.parseArgs());`,
    typed: '--local 2024-03-14T09:00Z..2024-03-14T17:00 --fixed 2024-03-14T09:00Z..2024-03-14T17:00+01:00',
    line: /^p --local \S+ --fixed \S+; # assumed: local$/,
    outcome: 'says so',
    replayNames: ['local'],
  },
  'converters that give a day or a time as text': {
    source: `const dayjs = require('dayjs');
      parser.addArgument('--day', { type: (word) => dayjs(word === 'today' ? undefined : word).format('YYYY-MM-DD'), default: 'today' });
      parser.addArgument('--at', { type: (word) => new Date(word).toISOString() });
      done(parser.parseArgs());`,
    typed: '--at 2024-03-14T09:30',
    line: /^p --day \d{4}-\d\d-\d\d --at 2024-03-14T15:30:00.000Z$/,
    outcome: 'repeats',
  },
  'luxon: an interval of local times': {
    source: `parser.addArgument('--during', { type: (word) => require('luxon').Interval.fromISO(word) });
      done({ during: +parser.parseArgs().during.start });`,
    typed: '--during 2024-03-14T09:00/2024-03-14T17:00',
    line: 'p --during 2024-03-14T09:00/2024-03-14T17:00; # assumed: during',
    outcome: 'says so',
    replayNames: ['during'],
  },
  'a flag that stands for now': {
    source: `parser.addArgument('--stamp', { nargs: '?', const: Date.now() });
      parser.addArgument('--touch', { action: 'store_const', const: new Date() });
      done(parser.parseArgs());`,
    typed: '--stamp --touch',
    line: 'p --stamp --touch; # assumed: stamp, touch',
    outcome: 'says so',
    replayNames: ['stamp', 'touch'],
  },
});
