import { textOf, type Reply } from '../../../src/practice/stand-in.js';
import type { Rig } from '../rig/open-rig.js';
import type { Host } from '../rig/start-slack.js';
import { lookFor } from '../rig/wait.js';
import type { Random } from './random.js';
import { codeIn, DONE, RECEIPT, type Ledger, type Party, type State, type Step } from './ledger.js';

export interface Scene {
  rig: Rig;
  ledger: Ledger;
  random: Random;
  /** The operation's number. */
  index: number;
}

/** How long a host waits before turning to the next guest. A later answer still counts. */
export const PATIENCE_MS = 10_000;
const REPEAT_PERCENT = 10;
const NO_ANSWER = /^(?:The app did not answer|Answered privately|This is taking longer)/;

/** Does one thing as a host, and waits for the first answer. It may be delivered twice. */
export async function ask(host: Host, act: () => Promise<Reply>, wanted: State, random?: Random) {
  const { person, inbox } = host;
  const turn = host.turns.push(inbox.length);
  // An earlier answer whose delivery seemed to fail comes again by DM.
  const earlier = new Set(inbox.map(textOf));
  const wasConfirmed = [...earlier].some((text) => DONE.test(text));
  const isOld = (text: string) => earlier.has(text) || (wasConfirmed && RECEIPT.test(text));
  const inForm = () => {
    const texts = textOf(person.modal).split('\n');
    return texts.filter((text) => /code \d{3,4}\b/.test(text));
  };
  const fresh = () =>
    inbox
      .slice(host.turns[turn - 1], host.turns[turn])
      .filter((one) => !NO_ANSWER.test(one.text) && !isOld(textOf(one)));
  const step: Step = {
    wanted,
    repeated: false,
    answers: () => [...fresh().map(textOf), ...inForm()],
  };

  const reply = await act();
  let heard = reply.ack === 'ok';
  // Slack itself sends an event again when it gets no ack.
  const isRetry = !heard && reply.delivery?.type === 'events_api';
  if (reply.delivery && (isRetry || random?.chance(REPEAT_PERCENT))) {
    step.repeated = true;
    heard = (await person.redeliver(reply, { retryNum: 1 })).ack === 'ok' || heard;
  }
  const opensForm = !reply.delivery?.submits;
  const isAnswered = () => step.answers().length > 0 || (opensForm && person.modal?.blocks[1]);
  if (heard) await lookFor(isAnswered, PATIENCE_MS);
  return { step, message: fresh().at(-1) };
}

interface Call {
  method: string;
  path: string;
  body?: object;
  /** The word that Slack would lead with, so that one ledger reads both. */
  lead: string;
}

/** Calls the API as a website would: a POST in doubt is sent again with its key. */
export async function askApi({ rig, random }: Scene, party: Party, wanted: State, call: Call) {
  const answers: string[] = [];
  const step: Step = { wanted, repeated: false, answers: () => answers };
  async function send() {
    try {
      const response = await fetch(random.pick(rig.bots).url + call.path, {
        method: call.method,
        headers: { authorization: `Bearer ${party.restaurant.key}`, 'idempotency-key': party.name },
        body: JSON.stringify(call.body),
        signal: AbortSignal.timeout(PATIENCE_MS),
      });
      const text = await response.text();
      answers.push(response.ok ? `${call.lead}: ${codeIn(text)}` : `code ${JSON.parse(text).code}`);
    } catch {
      // The process is down, or went down: no answer.
    }
  }
  const mayRepeat = call.method === 'POST';
  step.repeated = mayRepeat && random.chance(REPEAT_PERCENT);
  await Promise.all([send(), step.repeated && send()]);
  if (mayRepeat && answers.every((text) => text === 'code 1501')) {
    step.repeated = true;
    await send();
  }
  return step;
}
