import { webApi } from '@slack/bolt';
import type { Refusal } from '../../domain/refusal.js';
import type { Modal, ModalOrigin } from '../views/form.js';
import { refusalReply, type Reply } from '../views/reply.js';
import { withRestaurantNote } from '../views/restaurant-note.js';
import { toMessage } from '../views/tag-controls.js';
import { ModalTrigger } from './modal-trigger.js';
import type { Services, SlackRequest } from './slack-request.js';

/** Leaves room, inside Slack's 3 s, for the trip there and back and for a busy event loop. */
export const ACK_BY_MS = 1800;
const RESPOND_TIMEOUT_MS = 5000;

/** Where the answer to one delivery is shown. */
export abstract class Responder {
  /** Set once the person is authorised. */
  request: SlackRequest | undefined;

  /** Only a command, or a press outside a modal, comes with one. */
  trigger: ModalTrigger | undefined;

  constructor(
    readonly services: Services,
    protected readonly userId: string,
  ) {}

  protected abstract send(reply: Reply, inPlace: boolean): Promise<void>;

  async reply(reply: Reply, inPlace = false): Promise<void> {
    await this.trigger?.release(reply);
    await this.send(reply, inPlace);
  }

  /** False where no modal can be shown. */
  async showModal(modal: Modal): Promise<boolean> {
    return (await this.trigger?.show(modal)) ?? false;
  }

  refuse(refusal: Refusal): Promise<void> {
    const reply = { ...refusalReply(refusal), aside: true };
    return this.reply(this.request ? withRestaurantNote(this.request, reply) : reply);
  }

  /** The listener is done. */
  async finish(): Promise<void> {
    await this.trigger?.release();
  }

  get restaurantId(): string | undefined {
    return this.request?.restaurant.id;
  }

  /**
   * Answers through a response URL, which needs no membership of the channel; failing that, by DM.
   * A new private message sent that way would land outside its thread, so that is posted instead.
   */
  protected async respond(
    { responseUrl: url, channelId, threadTs }: ModalOrigin,
    reply: Reply,
    { replace = false, shared = false } = {},
  ) {
    const message = toMessage(reply, this.restaurantId, shared);
    if (channelId && threadTs && !replace) {
      const { text, blocks } = message;
      const place = { channel: channelId, thread_ts: threadTs, user: this.userId };
      try {
        await this.services.client.chat.postEphemeral({ text, blocks, ...place });
        return;
      } catch (error) {
        this.warn(error, 'reply not posted in its thread');
      }
    }
    if (!url) return this.sendDm(reply);
    const kind = replace ? {} : { response_type: 'ephemeral' };
    try {
      const response = await postToResponseUrl(url, {
        ...message,
        ...kind,
        replace_original: replace,
      });
      if (response.ok) return;
      this.warn(undefined, `the response URL answered ${response.status}`);
    } catch (error) {
      this.warn(error, 'the response URL failed');
    }
    return this.sendDm(reply);
  }

  protected async sendDm(reply: Reply): Promise<void> {
    const message = toMessage(reply, this.restaurantId);
    await this.services.client.chat.postMessage({ ...message, channel: this.userId });
  }

  warn(err: unknown, what: string): void {
    (this.request ?? this.services).log.warn({ err }, what);
  }
}

export async function postToResponseUrl(url: string, body: object): Promise<Response> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(RESPOND_TIMEOUT_MS),
  });
  await response.arrayBuffer();
  return response;
}

export function slackErrorOf(error: unknown): string | undefined {
  return error instanceof webApi.WebAPIPlatformError ? error.data.error : undefined;
}
