import { asModal } from '../views/form.js';
import type { Reply } from '../views/reply.js';
import { tagControls } from '../views/tag-controls.js';
import { ModalTrigger } from './modal-trigger.js';
import { Responder } from './responder.js';
import type { Services } from './slack-request.js';

/**
 * App Home. An outcome is drawn at its top. A press may be made far down the page, so whatever must
 * be read, such as a refusal, opens in a modal.
 */
export class HomeResponder extends Responder {
  readonly #state: unknown;

  constructor(services: Services, userId: string, press?: { triggerId: string; state: unknown }) {
    super(services, userId);
    this.#state = press?.state ?? null;
    if (press) this.trigger = new ModalTrigger(this, press.triggerId, { home: this.#state });
  }

  protected override async send(reply: Reply): Promise<void> {
    const inModal = !reply.shared && (await this.showModal(asModal(reply)));
    if (this.request) {
      await this.services.publishHome(this.request, this.#state, inModal ? undefined : reply);
    } else if (!inModal) {
      const view = { type: 'home', blocks: tagControls(reply.blocks) } as const;
      await this.services.client.views.publish({ user_id: this.userId, view });
    }
  }
}
