// Replies at 50 commands a second across 200 restaurants, from the bot's first command on.
import { median, percentile, report } from './rig/report.js';
import { openRestaurants, PER_SECOND, runService } from './rig/run-service.js';

/** By then every restaurant and host has been seen once. */
const COLD_SECONDS = 5;

export async function measureLatency(rig, [seconds = '60']) {
  const bot = await openRestaurants(rig);
  reportLatency(await runService(rig.slack, bot, Number(seconds)));
}

export function reportLatency(all: number[]): void {
  const spans = {
    [`all ${all.length} replies`]: all,
    [`after the first ${COLD_SECONDS} s`]: all.slice(COLD_SECONDS * PER_SECOND),
  };
  for (const [span, times] of Object.entries(spans)) {
    const [p99, longest] = [0.99, 1].map((share) => percentile(times, share));
    const figure = `median ${median(times).toFixed(0)}, p99 ${p99.toFixed(0)}, longest ${longest.toFixed(0)} ms`;
    report(span, figure, 'p99 under 250 ms', p99 < 250);
  }
}
