import { randomUUID } from 'node:crypto';
import type { RequestKey } from '../../booking/deps.js';
import { explainKeyedFailure } from '../../booking/explain-failure.js';
import { contextOf } from '../../booking/read-context.js';
import { listRestaurants } from '../../booking/restaurants/find-restaurant.js';
import { Refusal } from '../../domain/refusal.js';
import { notStaff, roleOf } from '../../domain/roles.js';
import { outcomes } from '../../outcomes.js';
import { say, type Reply } from '../views/reply.js';
import { withRestaurantNote } from '../views/restaurant-note.js';
import { MOST_RESTAURANT_BUTTONS, whichRestaurant } from '../views/which-restaurant.js';
import { authorise, type Access, type Caller } from './authorise.js';
import type { Responder } from './responder.js';
import { sendFile } from './send-file.js';
import type { RequestOrigin, Services, SlackRequest } from './slack-request.js';

export interface Delivery extends Caller {
  /** The listener's name, for the log. */
  listener: string;
  key: RequestKey;
  origin: RequestOrigin;
  threadTs?: string;
  messageTs?: string;
  editOf?: string;
  /** Slack says that it has sent this before. */
  isRetry?: boolean;
  responder: Responder;
  /** What to run after asking which restaurant is meant. */
  typed?: { command: string; text: string };
}

const HOW_TO_CHECK = 'Before you try again, check with "/reserve find" and the guest\'s name.';
const SLOW_MS = 12_000;

interface Progress {
  /** One for each write that was committed. */
  receiptIds: string[];
  answered: boolean;
  refusalCode?: number | undefined;
  /** The key of the last write, or the delivery's own before any. */
  key: RequestKey | null;
}

/** Authorises a delivery and runs its listener. However that ends, the person is answered. */
export async function runRequest(
  services: Services,
  delivery: Delivery,
  run: (request: SlackRequest) => Promise<void>,
) {
  const { responder, listener, workspaceId, userId } = delivery;
  const requestId = randomUUID();
  const log = services.log.child({ requestId });
  const started = performance.now();
  const progress: Progress = { receiptIds: [], answered: false, key: delivery.key };
  const undelivered = (err: unknown) => log.error({ err }, 'reply not delivered');
  const slow = setTimeout(() => {
    if (progress.answered) return;
    const note = say(`This is taking longer than usual. I'll answer here. ${HOW_TO_CHECK}`);
    responder.reply({ ...note, aside: true }).catch(undelivered);
  }, SLOW_MS);

  function explain(error: unknown, key: RequestKey | null, saved = false) {
    if (!(error instanceof Refusal)) log.error({ err: error }, 'listener failed');
    const failed = { key, saved, restaurantId: responder.restaurantId, isRetry: delivery.isRetry };
    return explainKeyedFailure(services.deps, error, HOW_TO_CHECK, failed);
  }

  try {
    const access = await authorise(services, delivery);
    if (access) {
      const request = makeRequest(services, delivery, access, {
        log,
        requestId,
        progress,
        explain,
      });
      responder.request = request;
      await run(request);
    } else {
      await responder.reply(await askWhichRestaurant(services, delivery));
    }
  } catch (error) {
    const refusal = await explain(error, progress.key, progress.receiptIds.length > 0);
    progress.refusalCode = refusal.code;
    await responder.refuse(refusal).catch(undelivered);
  } finally {
    clearTimeout(slow);
    await responder.finish().catch(undelivered);
  }
  const [code, ms] = [progress.refusalCode, performance.now() - started];
  log.info({ listener, workspaceId, userId, code, ms: Math.round(ms) }, 'handled');
  outcomes.emit('reply', listener, ms);
  if (code) outcomes.emit('refusal', 'slack', code);
}

async function askWhichRestaurant({ deps, workspace }: Services, delivery: Delivery) {
  const person = await workspace.people.find(delivery.userId, Infinity);
  const most = person.standing === 'guest' ? undefined : MOST_RESTAURANT_BUTTONS + 1;
  const restaurants = await listRestaurants(deps, delivery.workspaceId, most);
  const theirs = restaurants.filter((restaurant) => roleOf(person, restaurant));
  if (theirs.length === 0) throw notStaff(person);
  return whichRestaurant(theirs, delivery.typed ?? null);
}

function makeRequest(
  services: Services,
  { responder, channelId, inDm, key: ownKey, origin, threadTs, messageTs, editOf }: Delivery,
  access: Access,
  {
    log,
    requestId,
    progress,
    explain,
  }: Pick<SlackRequest, 'log' | 'explain'> & { requestId: string; progress: Progress },
): SlackRequest {
  const { deps } = services;
  const answer = async (reply: Reply, replaces?: boolean) => {
    progress.answered = true;
    progress.refusalCode ??= reply.refusalCode;
    await responder.reply(withRestaurantNote(request, reply), replaces);
    for (const id of progress.receiptIds) services.withdrawReceipt(id);
  };
  const request: SlackRequest = {
    ...access,
    services,
    deps,
    ...contextOf(deps, access.restaurant),
    log,
    explain,
    channelId,
    inDm,
    threadTs,
    messageTs,
    origin,
    editOf,
    conversation: channelId ? { key: `${access.person.id}:${channelId}`, requestId } : undefined,
    actor(key = ownKey) {
      progress.key = key;
      const receiptId = randomUUID();
      return {
        restaurantId: access.restaurant.id,
        by: access.person.id,
        key: key ?? undefined,
        receiptId,
        conversation: request.conversation,
        onSaved: () => progress.receiptIds.push(receiptId),
      };
    },
    reply: (reply) => answer(reply),
    replace: (reply) => answer(reply, true),
    async showModal(modal, otherwise = say("Slack didn't let me open the form. Try again.")) {
      const shown = await responder.showModal(withRestaurantNote(request, modal));
      progress.answered ||= shown;
      if (!shown) await request.reply(otherwise);
    },
    sendFile: (file) =>
      sendFile(
        services.client,
        log,
        {
          userId: access.person.id,
          channelId,
          threadTs: threadTs ?? (inDm ? undefined : messageTs),
        },
        file,
      ),
  };
  return request;
}
