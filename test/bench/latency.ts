// Replies at 50 commands a second across 200 restaurants, from the bot's first command on.
import { median, percentile, report } from './rig/report.js';
import { openRestaurants, runService } from './rig/run-service.js';

export async function measureLatency(rig, [seconds = '60']) {
  const bot = await openRestaurants(rig);
  reportLatency(await runService(rig.slack, bot, Number(seconds)));
}

export function reportLatency(times: number[]): void {
  const [p99, longest] = [0.99, 1].map((share) => percentile(times, share));
  const figure = `median ${median(times).toFixed(0)}, p99 ${p99.toFixed(0)}, longest ${longest.toFixed(0)} ms`;
  report(`${times.length} replies`, figure, 'p99 under 250 ms', p99 < 250);
}
