import type { PressPayload } from './payloads.js';
import type { Services } from './slack-request.js';
import type { Reply } from '../views/reply.js';
import { TriggeredResponder } from './triggered-responder.js';

/** A press on a message. Only a private message, or a reply fit for the channel, replaces it. */
export class PressResponder extends TriggeredResponder {
  readonly #isPrivate: boolean;

  constructor(
    services: Services,
    press: PressPayload,
    inDm: boolean,
    private readonly stays: boolean,
  ) {
    const isPrivate = inDm || press.container?.is_ephemeral === true;
    super(services, press.user.id, press.trigger_id, {
      channelId: press.channel?.id,
      responseUrl: press.response_url,
      replaces: isPrivate && !stays,
    });
    this.#isPrivate = isPrivate;
  }

  protected override send(reply: Reply, inPlace: boolean): Promise<void> {
    const wantsPlace = inPlace || (!this.stays && !reply.aside);
    const replace = wantsPlace && (this.#isPrivate || reply.shared !== undefined);
    return this.respond(this.origin.responseUrl, reply, {
      replace,
      shared: replace && !this.#isPrivate,
    });
  }
}
