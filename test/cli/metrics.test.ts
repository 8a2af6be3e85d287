import { expect, onTestFinished, test } from 'vitest';
import { startMetrics } from '../../src/cli/start-metrics.js';
import { openFeed } from '../jobs/open-feed.js';

test('metrics count replies and refusals, and give the age of the oldest waiting job', async () => {
  const w = await openFeed();
  await w.runJobs();
  const metrics = await startMetrics(w.app.jobs, 0);
  onTestFinished(metrics.close);
  const scrape = async () => (await fetch(`http://127.0.0.1:${metrics.port}/metrics`)).text();
  await expect(startMetrics(w.app.jobs, metrics.port)).rejects.toThrow('METRICS_PORT');

  await w.book('2 for Ana at 7pm tomorrow');
  const refused = await w.reserve('book 2 for Bo at 11am tomorrow');
  const [, code] = /code (\d+)/.exec(refused.text)!;
  expect((await fetch(`${w.app.url}/metrics`)).status).toBe(404);
  w.advance(20_000);
  const text = await scrape();
  expect(text).toMatch(/^hoststand_reply_seconds_count\{listener="[^"]*reserve"\} 2$/m);
  expect(text).toContain(`hoststand_refusals_total{via="slack",code="${code}"} 1`);
  expect(text).toMatch(/^hoststand_refusals_total\{via="http",code="\d+"\} 1$/m);
  expect(text).toContain('hoststand_oldest_job_seconds{lane="slack"} 20\n');
  await w.runJobs();
  expect(await scrape()).toContain('hoststand_oldest_job_seconds{lane="slack"} 0\n');
});
