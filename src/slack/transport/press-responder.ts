import type { ModalOrigin } from '../views/form.js';
import type { Reply } from '../views/reply.js';
import { ModalTrigger } from './modal-trigger.js';
import { isDm, threadOfPress, type PressPayload } from './payloads.js';
import { Responder } from './responder.js';
import type { Services } from './slack-request.js';

/** A press on a message. Only a private message, or a reply fit for the channel, replaces it. */
export class PressResponder extends Responder {
  readonly #isPrivate: boolean;
  readonly #origin: ModalOrigin;

  constructor(
    services: Services,
    press: PressPayload,
    private readonly stays: boolean,
  ) {
    super(services, press.user.id);
    this.#isPrivate = isDm(press.channel?.id) || press.container?.is_ephemeral === true;
    this.#origin = {
      channelId: press.channel?.id,
      threadTs: threadOfPress(press),
      responseUrl: press.response_url,
      replaces: this.#isPrivate && !stays,
    };
    this.trigger = new ModalTrigger(this, press.trigger_id, this.#origin);
  }

  protected override send(reply: Reply, inPlace: boolean): Promise<void> {
    const wantsPlace = inPlace || (!this.stays && !reply.aside);
    const replace = wantsPlace && (this.#isPrivate || reply.shared !== undefined);
    return this.respond(this.#origin, reply, { replace, shared: replace && !this.#isPrivate });
  }
}
