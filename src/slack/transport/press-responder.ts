import type { Reply } from '../views/reply.js';
import { ModalTrigger } from './modal-trigger.js';
import type { PressPayload } from './payloads.js';
import { Responder } from './responder.js';
import type { Services } from './slack-request.js';

/** A press on a message. Only a private message, or a reply fit for the channel, replaces it. */
export class PressResponder extends Responder {
  readonly #isPrivate: boolean;
  readonly #responseUrl: string | undefined;

  constructor(
    services: Services,
    press: PressPayload,
    inDm: boolean,
    private readonly stays: boolean,
  ) {
    super(services, press.user.id);
    this.#isPrivate = inDm || press.container?.is_ephemeral === true;
    this.#responseUrl = press.response_url;
    this.trigger = new ModalTrigger(this, press.trigger_id, {
      channelId: press.channel?.id,
      responseUrl: press.response_url,
      replaces: this.#isPrivate && !stays,
    });
  }

  protected override send(reply: Reply, inPlace: boolean): Promise<void> {
    const wantsPlace = inPlace || (!this.stays && !reply.aside);
    const replace = wantsPlace && (this.#isPrivate || reply.shared !== undefined);
    return this.respond(this.#responseUrl, reply, {
      replace,
      shared: replace && !this.#isPrivate,
    });
  }
}
