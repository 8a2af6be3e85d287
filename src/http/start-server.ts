import { once } from 'node:events';
import { createServer, type RequestListener, type ServerResponse } from 'node:http';
import { setTimeout as wait } from 'node:timers/promises';

export interface Routes {
  /** Each part that must be up before a booking can be taken. */
  checks: Record<string, () => Promise<boolean> | boolean>;
  slack: RequestListener | undefined;
  web: RequestListener;
}

export interface Server {
  port: number;
  /** Until this is called, every request is answered 503. */
  serve(routes: Routes): void;
  /** Takes no new connections, and lets the requests in hand finish. */
  close(): Promise<void>;
}

const CHECK_TIMEOUT_MS = 2000;
const DRAIN_MS = 5000;

/** Listens before the routes exist, since on a free port they depend on the address. */
export async function startServer(port: number, host: string | undefined): Promise<Server> {
  let routes: Routes | undefined;
  // Longer than a load balancer's usual 60 s, or it would reuse a connection as we close it.
  const server = createServer(
    { keepAliveTimeout: 75_000, requestTimeout: 30_000 },
    (request, response) => {
      const path = request.url?.split('?')[0];
      if (!routes) response.writeHead(503, { 'retry-after': '1' }).end();
      else if (path === '/healthz') void answerHealth(routes, response);
      else if (path?.endsWith('/slack/events') && request.method === 'POST' && routes.slack) {
        // A proxy may pass PUBLIC_URL's own path on, and Bolt throws at any address but this one.
        request.url = '/slack/events';
        routes.slack(request, response);
      } else routes.web(request, response);
    },
  );
  await once(server.listen(port, host), 'listening');
  const address = server.address();
  return {
    port: typeof address === 'object' && address ? address.port : port,
    serve: (given) => (routes = given),
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      // A connection that was busy at first goes idle later, and would be kept alive.
      const sweep = setInterval(() => server.closeIdleConnections(), 25);
      const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
      await closed;
      clearInterval(sweep);
      clearTimeout(deadline);
    },
  };
}

async function answerHealth({ checks }: Routes, response: ServerResponse): Promise<void> {
  const tooSlow = wait(CHECK_TIMEOUT_MS, false, { ref: false });
  const results = await Promise.all(
    Object.entries(checks).map(async ([name, check]) => {
      const isUp = await Promise.race([check(), tooSlow]).catch(() => false);
      return [name, isUp ? 'up' : 'down'] as const;
    }),
  );
  const ok = results.every(([, state]) => state === 'up');
  response.writeHead(ok ? 200 : 503, {
    'content-type': 'application/json',
    'cache-control': 'no-store',
  });
  response.end(JSON.stringify({ ok, ...Object.fromEntries(results) }));
}
