import { parseArgs } from 'node:util';
import { z } from 'zod';
import { runFaults } from './run-faults.js';

const whole = (fallback: number) => z.coerce.number().int().positive().default(fallback);
const shape = {
  seed: whole(1),
  operations: whole(10_000),
  rounds: whole(32),
  workspaces: whole(2),
  minutes: whole(30),
};
const flags = Object.fromEntries(
  Object.keys(shape).map((flag) => [flag, { type: 'string' as const }]),
);
const { minutes, ...storm } = z.object(shape).parse(parseArgs({ options: flags }).values);

const log = (line: string) => console.error(`${Math.round(process.uptime())} s  ${line}`);
// Exiting, unlike dying of a signal, stops the processes and Postgres.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
setTimeout(() => {
  log(`Not finished in ${minutes} minutes`);
  process.exit(1);
}, minutes * 60_000);

const result = await runFaults({ ...storm, log, ackTimeoutMs: 3000 });
console.log(JSON.stringify({ ...storm, ...result }, null, 2));
const failed = Object.entries(result.found).filter(([, list]) => list.length > 0);
log(failed.length > 0 ? `Failed: ${failed.map(([check]) => check).join(', ')}` : 'Passed');
process.exit(failed.length > 0 ? 1 : 0);
