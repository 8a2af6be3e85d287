import { readFileSync } from 'node:fs';
import express, {
  Router,
  type ErrorRequestHandler,
  type Request,
  type RequestHandler,
  type Response,
} from 'express';
import { z } from 'zod';
import {
  addPlan,
  changeSpots,
  editPlan,
  removePlan,
  setPlanPicture,
} from '../../booking/floor-plan/change-plans.js';
import { loadPlanPicture, loadPlans, planIn } from '../../booking/floor-plan/load-plans.js';
import { openPlanLink } from '../../booking/floor-plan/plan-links.js';
import type { Actor } from '../../booking/deps.js';
import { PLAN_LIMITS, type FloorPlan } from '../../domain/floor-plan.js';
import { Refusal } from '../../domain/refusal.js';
import { readUpload, uploadTooLarge } from '../../files/pictures/read-upload.js';
import { BODY_LIMIT, explainError, statusOf } from '../explain-error.js';
import { limitRate } from '../limit-rate.js';
import { paramOf, sendPage, type Site } from '../pages/site.js';
import { troublePage } from '../pages/views/layout.js';
import { editorPage } from './editor-page.js';

const ASSETS = ['editor.css', 'editor.js', 'board.js', 'server.js'];
const LINK = '/floorplan/:token';
const PLAN = `${LINK}/plans/:id`;

type EditorNeeds = Pick<Site, 'deps' | 'log' | 'root'>;

const overLimit = z.object({ status: z.literal(413) });

/** Runs a body parser, so that a route can check its link before it reads anything. */
function bodyOf(parser: RequestHandler, request: Request, response: Response): Promise<unknown> {
  return new Promise((resolve, reject) => {
    void parser(request, response, (error?: unknown) =>
      error ? reject(error) : resolve(request.body),
    );
  });
}

/**
 * The floor plan's editor, and what its script calls. The token in the address is the only
 * credential and no cookie is used, so another site has nothing to borrow.
 */
export function createEditor(site: EditorNeeds): Router {
  const { deps, root } = site;
  const router = Router();
  for (const name of ASSETS) {
    const content = readFileSync(new URL(`page/${name}`, import.meta.url), 'utf8');
    router.get(`/assets/floorplan/${name}`, (_request, response) => {
      response.type(name).send(content);
    });
  }
  const json = express.json({ limit: BODY_LIMIT, inflate: false });
  const raw = express.raw({ type: () => true, limit: PLAN_LIMITS.uploadBytes, inflate: false });
  const open = (request: Request) => openPlanLink(deps, paramOf(request, 'token'));

  interface Call {
    actor: Actor;
    id: string;
    fields: () => Promise<unknown>;
    upload: () => ReturnType<typeof readUpload>;
  }
  /** Every change is answered with all the plans as they then are. */
  const change =
    (run: (call: Call) => Promise<FloorPlan[]>): RequestHandler =>
    async (request, response) => {
      const { actor } = await open(request);
      const fields = async () => (await bodyOf(json, request, response)) ?? {};
      const upload = async () => {
        const body = await bodyOf(raw, request, response).catch((error: unknown) => {
          throw overLimit.safeParse(error).success ? uploadTooLarge() : error;
        });
        return readUpload(Buffer.isBuffer(body) ? body : Buffer.alloc(0));
      };
      response.json({ plans: await run({ actor, id: paramOf(request, 'id'), fields, upload }) });
    };

  const uploading = limitRate(deps, 'form');
  router.use('/floorplan', limitRate(deps, 'ownPage'));
  // oxlint-disable-next-line no-async-endpoint-handlers -- Express 5 passes a rejection on.
  router.get(LINK, async (request, response) => {
    const access = await open(request);
    const address = `${root}/floorplan/${paramOf(request, 'token')}`;
    sendPage(response, editorPage(root, address, access, await loadPlans(access.ctx)));
  });
  router.get(`${PLAN}/picture`, async (request, response) => {
    const { ctx } = await open(request);
    const png = await loadPlanPicture(ctx, planIn(await loadPlans(ctx), paramOf(request, 'id')));
    if (!png) throw new Refusal('notFound', 'That room has no picture. Reload the page.');
    response.type('png').send(Buffer.from(png));
  });
  router.post(
    `${LINK}/plans`,
    change(async ({ actor, fields }) => addPlan(deps, actor, await fields())),
  );
  router.post(
    `${LINK}/pictures`,
    uploading,
    change(async ({ actor, upload }) => addPlan(deps, actor, {}, await upload())),
  );
  router.patch(
    PLAN,
    change(async ({ actor, id, fields }) => editPlan(deps, actor, id, await fields())),
  );
  router.delete(
    PLAN,
    change(({ actor, id }) => removePlan(deps, actor, id)),
  );
  router.put(
    `${PLAN}/picture`,
    uploading,
    change(async ({ actor, id, upload }) => setPlanPicture(deps, actor, id, await upload())),
  );
  router.delete(
    `${PLAN}/picture`,
    change(({ actor, id }) => setPlanPicture(deps, actor, id, null)),
  );
  router.patch(
    `${LINK}/spots`,
    change(async ({ actor, fields }) => changeSpots(deps, actor, await fields())),
  );
  router.use('/floorplan', answerRefusal(site));
  return router;
}

function answerRefusal({ log, root }: EditorNeeds): ErrorRequestHandler {
  return (error: unknown, request, response, _next) => {
    const refusal = explainError(error, request, log, 'Reload the page to see what was saved.');
    const { code, message } = refusal;
    if (request.method === 'GET') {
      sendPage(response, troublePage(root, 'Floor plan', message), statusOf(refusal));
    } else response.status(statusOf(refusal)).json({ code, message });
  };
}
