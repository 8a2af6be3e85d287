import { once } from 'node:events';
import { createServer } from 'node:http';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { codeOf } from '../db/database-error.js';
import { LANES } from '../jobs/job.js';
import type { Jobs } from '../jobs/start-jobs.js';
import { outcomes } from '../outcomes.js';
import { portOf } from '../practice/port-of.js';
import { SetupError } from './config.js';

/** Slack gives up on an ack after 3 seconds. */
const REPLY_SECONDS = [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 3, 10];

/** Serves `GET /metrics` for Prometheus, on a port of its own so that guests can't reach it. */
export async function startMetrics(jobs: Jobs, port: number, host = '127.0.0.1') {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 100 });
  const replies = new Histogram({
    name: 'hoststand_reply_seconds',
    help: 'Time from hearing a Slack request to having answered it.',
    labelNames: ['listener'],
    buckets: REPLY_SECONDS,
    registers,
  });
  const refusals = new Counter({
    name: 'hoststand_refusals_total',
    help: 'Requests that were refused, by error code.',
    labelNames: ['via', 'code'],
    registers,
  });
  const laneGauge = (name: string, help: string) =>
    new Gauge({ name, help, labelNames: ['lane'], registers });
  const waiting = laneGauge('hoststand_jobs_waiting', 'Jobs that are due and not done.');
  const oldest = laneGauge('hoststand_oldest_job_seconds', 'How long the oldest has been due.');

  async function scrape(): Promise<string> {
    // While Postgres is down the queue's figures are left out, and the others matter most.
    const measured = await jobs.measure().catch(() => undefined);
    waiting.reset();
    oldest.reset();
    for (const lane of measured ? LANES : []) {
      const found = measured?.find((each) => each.lane === lane);
      waiting.set({ lane }, found?.jobs ?? 0);
      oldest.set({ lane }, (found?.oldestMs ?? 0) / 1000);
    }
    return registry.metrics();
  }

  const server = createServer((request, response) => {
    if (request.url?.split('?')[0] !== '/metrics') return void response.writeHead(404).end();
    scrape().then(
      (text) => response.writeHead(200, { 'content-type': registry.contentType }).end(text),
      () => response.writeHead(500).end(),
    );
  });
  await once(server.listen(port, host), 'listening').catch((error: unknown) => {
    throw new SetupError(
      `Can't serve metrics on port ${port} (${codeOf(error)}). Check METRICS_HOST, and give METRICS_PORT a free port other than PORT.`,
    );
  });

  const onReply = (listener: string, ms: number) => replies.observe({ listener }, ms / 1000);
  const onRefusal = (via: string, code: number) => refusals.inc({ via, code });
  outcomes.on('reply', onReply).on('refusal', onRefusal);
  return {
    port: portOf(server),
    close(): void {
      outcomes.off('reply', onReply).off('refusal', onRefusal);
      server.close().closeAllConnections();
    },
  };
}
