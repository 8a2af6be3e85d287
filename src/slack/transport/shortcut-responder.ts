import type { ModalOrigin } from '../views/form.js';
import type { Reply } from '../views/reply.js';
import { ModalTrigger } from './modal-trigger.js';
import { threadOf, type ShortcutPayload } from './payloads.js';
import { Responder } from './responder.js';
import type { Services } from './slack-request.js';

/** A message shortcut is answered to its user alone, and leaves the message as it is. */
export class ShortcutResponder extends Responder {
  readonly #origin: ModalOrigin;

  constructor(services: Services, shortcut: ShortcutPayload) {
    super(services, shortcut.user.id);
    this.#origin = {
      channelId: shortcut.channel.id,
      threadTs: threadOf(shortcut.message),
      responseUrl: shortcut.response_url,
    };
    this.trigger = new ModalTrigger(this, shortcut.trigger_id, this.#origin);
  }

  protected override send(reply: Reply): Promise<void> {
    return this.respond(this.#origin, reply);
  }
}
