// The bot's resident memory under the latency benchmark's load, for ten minutes.
import { reportLatency } from './latency.js';
import { median, report } from './rig/report.js';
import { openRestaurants, runService } from './rig/run-service.js';

export async function measureSoak(rig, [seconds = '600']) {
  const bot = await openRestaurants(rig);
  const samples: number[] = [];
  const sampling = setInterval(() => samples.push(bot.memory().now), 1000);
  const times = await runService(rig.slack, bot, Number(seconds)).finally(() =>
    clearInterval(sampling),
  );

  const tenth = samples.length / 10;
  const levels = Array.from({ length: 10 }, (_, n) =>
    median(samples.slice(n * tenth, (n + 1) * tenth)),
  );
  const peak = Math.max(bot.memory().peak, ...samples);
  // The first two tenths fill the caches and compile the hot code.
  const growth = (levels[9] / levels[2] - 1) * 100;
  report('peak memory', `${peak.toFixed(0)} MB`, 'under 250 MB', peak < 250);
  report('MB in each tenth', levels.map((level) => level.toFixed(0)).join(' '));
  report('from the third tenth to the last', `${growth.toFixed(1)}%`, 'under 5%', growth < 5);
  reportLatency(times);
}
