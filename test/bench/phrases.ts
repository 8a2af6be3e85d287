// Scores files of labelled phrases beside plain chrono-node, then times the slowest text it can make.
// Usage: npx tsx test/bench/phrases.ts [--misses] FILE...
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import * as chrono from 'chrono-node';
import { readPhrase, warmUp } from '../../src/language/read-phrase.js';
import { hostileTexts } from '../language/hostile-texts.js';
import { contextAt, parseCase, readCases, score } from '../language/score.js';

const CALLS = 6000;
const SLOWEST_ALLOWED_MS = 250;
const NUMBERS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');
const NUMBER = `(\\d+|${NUMBERS.join('|')})`;
const SIZE = new RegExp(
  `\\b${NUMBER} (?:people|persons?|guests|adults|pax|of us)|(?:party of|for|book) ${NUMBER}\\b(?![:/]| ?[ap]m)`,
  'i',
);
const NAME =
  /\b(?:for|under|name(?: is| of)?|[Tt]his is|I'm|I am) (\p{Lu}\p{Ll}+(?: \p{Lu}\p{Ll}+)?)/u;

/** The baseline: chrono's first result, with one regular expression for size and one for name. */
function plainChrono({ text, now }) {
  const start = chrono.parse(text, new Date(now), { forwardDate: true })[0]?.start;
  const pad = (unit) => String(start.get(unit)).padStart(2, '0');
  const size = SIZE.exec(text)?.slice(1).find(Boolean)?.toLowerCase();
  return {
    name: NAME.exec(text)?.[1],
    size: size && (NUMBERS.indexOf(size) + 1 || Number(size)),
    date: start && `${start.get('year')}-${pad('month')}-${pad('day')}`,
    time: start?.isCertain('hour') ? `${pad('hour')}:${pad('minute')}` : undefined,
    ask: [],
  };
}

/** Processor time, which other work on the machine disturbs less than it does the clock. */
function cpuMsOf(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

function measure(cases, parse) {
  const verdicts = cases.map((each) => score(each, parse(each)));
  const share = (verdict) => {
    const count = verdicts.filter((each) => each === verdict).length;
    return `${count} (${((100 * count) / cases.length).toFixed(1)}%)`;
  };
  const pass = () => cpuMsOf(() => cases.forEach(parse)) / cases.length;
  const passes = Array.from({ length: Math.ceil(CALLS / cases.length) }, pass);
  const warm = passes.slice(Math.floor(passes.length / 2)).toSorted((a, b) => a - b);
  const ms = Number(warm[Math.floor(warm.length / 2)].toFixed(3));
  return { right: share('right'), asked: share('asked'), wrong: share('wrong'), 'ms a phrase': ms };
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { misses: { type: 'boolean' } },
});
if (positionals.length === 0) {
  console.error('Usage: npx tsx test/bench/phrases.ts [--misses] FILE...');
  process.exit(2);
}

warmUp();
const rows = {};
for (const path of positionals) {
  const cases = readCases(path);
  rows[`${basename(path)}: Hoststand`] = measure(cases, parseCase);
  rows[`${basename(path)}: plain chrono`] = measure(cases, plainChrono);
  for (const each of values.misses ? cases : []) {
    const parsed = parseCase(each);
    const verdict = score(each, parsed);
    if (verdict !== 'right') {
      console.log(
        `${verdict}: ${each.text}\n  label ${JSON.stringify(each.expect)}\n  read  ${JSON.stringify(parsed)}`,
      );
    }
  }
}
console.table(rows);

const texts = hostileTexts(300);
const slowest = texts
  .map((text) => ({
    text,
    ms: Math.min(...[1, 2].map(() => cpuMsOf(() => readPhrase(text, contextAt())))),
  }))
  .reduce((a, b) => (b.ms > a.ms ? b : a));
console.log(
  `Slowest of ${texts.length} hostile texts: ${slowest.ms.toFixed(1)} ms, ${JSON.stringify(slowest.text.slice(0, 40))}…`,
);
if (slowest.ms > SLOWEST_ALLOWED_MS) process.exitCode = 1;
