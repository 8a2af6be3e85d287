import { randomUUID } from 'node:crypto';
import type { RequestKey } from '../../booking/deps.js';
import { explainFailure } from '../../booking/explain-failure.js';
import { listRestaurants } from '../../booking/restaurants/find-restaurant.js';
import { Refusal } from '../../domain/refusal.js';
import { voiceOf } from '../../domain/restaurant.js';
import { notStaff, roleOf } from '../../domain/roles.js';
import type { Log } from '../../log.js';
import type { Surface } from './responder.js';
import { withRestaurantNote } from '../views/restaurant-note.js';
import { say } from '../views/reply.js';
import { MOST_RESTAURANT_BUTTONS, whichRestaurant } from '../views/which-restaurant.js';
import { authorise, type Caller, type Pass } from './authorise.js';
import { sendFile } from './send-file.js';
import type { Services, Turn } from './slack-request.js';

export interface Delivery extends Caller {
  /** The listener's name, for the log. */
  listener: string;
  key: RequestKey;
  /** Slack says that it has sent this before. */
  isRetry?: boolean;
  surface: Surface;
  /** What to run after asking which restaurant is meant. */
  typed?: { command: string; text: string };
}

const HOW_TO_CHECK = 'Before you try again, check with "/reserve find" and the guest\'s name.';
const SLOW_MS = 12_000;

interface Progress {
  saved: boolean;
  answered: boolean;
}

/** Authorises a delivery and runs its listener. However that ends, the person is answered. */
export async function runTurn(
  services: Services,
  delivery: Delivery,
  run: (turn: Turn) => Promise<void>,
) {
  const { surface, listener, workspaceId, userId } = delivery;
  const requestId = randomUUID();
  const log = services.log.child({ requestId });
  const started = performance.now();
  const progress: Progress = { saved: false, answered: false };
  const undelivered = (err: unknown) => log.error({ err }, 'reply not delivered');
  const slow = setTimeout(() => {
    if (progress.answered) return;
    const note = say(`This is taking longer than usual. I'll answer here. ${HOW_TO_CHECK}`);
    surface.reply({ ...note, aside: true }).catch(undelivered);
  }, SLOW_MS);

  let code: number | undefined;
  try {
    const pass = await authorise(services, delivery);
    if (pass) {
      const turn = makeTurn(services, delivery, pass, { log, requestId, progress });
      surface.turn = turn;
      await run(turn);
    } else {
      await surface.reply(await askWhichRestaurant(services, delivery));
    }
  } catch (error) {
    if (!(error instanceof Refusal)) log.error({ err: error }, 'listener failed');
    const refusal = explain(error, progress, delivery);
    code = refusal.code;
    await surface.refuse(refusal).catch(undelivered);
  } finally {
    clearTimeout(slow);
    await surface.finish().catch(undelivered);
  }
  log.info(
    { listener, workspaceId, userId, code, ms: Math.round(performance.now() - started) },
    'handled',
  );
}

function explain(error: unknown, { saved }: Progress, { isRetry }: Delivery): Refusal {
  if (!saved || error instanceof Refusal) return explainFailure(error, HOW_TO_CHECK, isRetry);
  return new Refusal(
    'notShown',
    `That was saved, but I couldn't show you the result. ${HOW_TO_CHECK}`,
  );
}

async function askWhichRestaurant({ book, people }: Services, delivery: Delivery) {
  const person = await people.find(delivery.workspaceId, delivery.userId, Infinity);
  const most = person.standing === 'guest' ? undefined : MOST_RESTAURANT_BUTTONS + 1;
  const restaurants = await listRestaurants(book, delivery.workspaceId, most);
  const theirs = restaurants.filter((restaurant) => roleOf(person, restaurant));
  if (theirs.length === 0) throw notStaff(person);
  return whichRestaurant(theirs, delivery.typed ?? null);
}

function makeTurn(
  services: Services,
  { surface, channelId, inDm, key: ownKey }: Delivery,
  pass: Pass,
  { log, requestId, progress }: { log: Log; requestId: string; progress: Progress },
): Turn {
  const { book, client } = services;
  const now = book.clock();
  const answer = async (sending: Promise<void>) => {
    progress.answered = true;
    await sending;
    if (progress.saved) services.withdrawReceipt(requestId);
  };
  const turn: Turn = {
    ...pass,
    services,
    book,
    db: book.prisma,
    log,
    now,
    voice: voiceOf(pass.restaurant, now),
    channelId,
    inDm,
    actor: (key = ownKey) => ({
      restaurantId: pass.restaurant.id,
      by: pass.person.id,
      key: key ?? undefined,
      receiptId: requestId,
      onSaved: () => (progress.saved = true),
    }),
    reply: (reply) => answer(surface.reply(withRestaurantNote(turn, reply))),
    replace: (reply) => answer(surface.reply(withRestaurantNote(turn, reply), true)),
    async showModal(modal, otherwise = say("Slack didn't let me open the form. Try again.")) {
      const shown = await surface.showModal(withRestaurantNote(turn, modal));
      progress.answered ||= shown;
      if (!shown) await turn.reply(otherwise);
    },
    sendFile: (file) => sendFile(client, log, { userId: pass.person.id, channelId }, file),
  };
  return turn;
}
