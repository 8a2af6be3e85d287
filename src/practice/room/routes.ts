import { fileURLToPath } from 'node:url';
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from 'express';
import helmet from 'helmet';
import { z } from 'zod';
import { performInput, snapshotOf, type PracticeRoom } from './perform-input.js';
import { roomInputSchema } from './room-input.js';
import type { RoomUser } from './snapshot.js';

// src/ and dist/ are equally deep, so this holds when run from either.
const BUILT = fileURLToPath(new URL('../../../dist/practice/', import.meta.url));
const REDRAW_MS = 15;

const seatSchema = z.enum(['host', 'manager']);

export function createRoutes(room: PracticeRoom): Express {
  const app = express();
  app.use(refuseStrangers);
  // In a container only the room's port is published, so the editor has to be reached through it.
  if (room.app) app.all(['/floorplan/*rest', '/assets/*rest'], room.app.web);
  app.use(
    helmet({
      strictTransportSecurity: false,
      referrerPolicy: { policy: 'same-origin' },
      contentSecurityPolicy: {
        useDefaults: false,
        directives: { defaultSrc: "'self'", imgSrc: "'self' data:", frameAncestors: "'none'" },
      },
    }),
  );

  app.get('/healthz', (_request, response) => response.json({ ok: true }));
  app.get('/', (_request, response) => response.sendFile('room/page/index.html', { root: BUILT }));
  app.use('/room/page', express.static(`${BUILT}room/page`));
  app.use('/block-kit', express.static(`${BUILT}block-kit`));

  app.get('/files/:id', (request, response) => {
    const file = room.standIn.file(request.params.id);
    if (!file?.content) return void response.status(404).send('That file is gone.');
    response.attachment(file.info.name).type(file.info.mimetype).send(file.content);
  });

  app.get('/snapshots/:seat', (request, response) => {
    streamSnapshots(room, seatSchema.parse(request.params.seat), response);
  });

  // Room for Slack's largest upload, 10 MB, in base64.
  app.post('/steps/:seat', express.json({ limit: '16mb' }), (request, response, next) => {
    const step = roomInputSchema.parse(request.body);
    performInput(room, seatSchema.parse(request.params.seat), step).then(
      () => response.sendStatus(204),
      next,
    );
  });

  app.use(explain);
  return app;
}

/** Another site must not reach the room, by a request of its own or by pointing its name here. */
const refuseStrangers: RequestHandler = ({ headers: { host, origin }, socket }, response, next) => {
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  const ours = host === `127.0.0.1${port}` || host === `localhost${port}`;
  if (ours && (origin === undefined || origin === `http://${host}`)) return next();
  response.status(403).type('text').send(`Open the practice room at http://127.0.0.1${port}`);
};

const explain: ErrorRequestHandler = (error: unknown, _request, response, _next) => {
  const status = z.object({ status: z.number() }).safeParse(error).data?.status ?? 400;
  response.status(status).type('text').send(inWords(error, status));
};

function inWords(error: unknown, status: number): string {
  if (status === 404) return 'The page has not been built. Run: npm run build';
  if (status === 413) return 'That is too large to send. A file can be 10 MB at most.';
  if (error instanceof z.ZodError) return z.prettifyError(error);
  return error instanceof Error ? error.message : String(error);
}

function streamSnapshots(room: PracticeRoom, seat: RoomUser, response: express.Response): void {
  let last = '';
  let timer: NodeJS.Timeout | undefined;
  const send = () => {
    timer = undefined;
    const snapshot = JSON.stringify(snapshotOf(room, seat));
    const editor = `http://${response.req.headers.host}/floorplan/`;
    const next = room.app ? snapshot.replaceAll(`${room.app.url}/floorplan/`, editor) : snapshot;
    if (next !== last) response.write(`data: ${next}\n\n`);
    last = next;
  };
  response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
  send();
  const stops = [room.standIn, room.inbox].map((source) =>
    source?.onChange(() => (timer ??= setTimeout(send, REDRAW_MS))),
  );
  response.on('close', () => {
    for (const stop of stops) stop?.();
    clearTimeout(timer);
  });
}
