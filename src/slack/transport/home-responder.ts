import { asModal } from '../views/form.js';
import { tagControls } from '../views/tag-controls.js';
import type { Services } from './slack-request.js';
import type { Reply } from '../views/reply.js';
import { TriggeredResponder } from './triggered-responder.js';

/**
 * App Home. An outcome is drawn at its top. A press may be made far down the page, so whatever must
 * be read, such as a refusal, opens in a modal.
 */
export class HomeResponder extends TriggeredResponder {
  readonly #pressed: boolean;

  constructor(services: Services, userId: string, press?: { triggerId: string; state: unknown }) {
    super(services, userId, press?.triggerId ?? '', { home: press?.state ?? null });
    this.#pressed = press !== undefined;
  }

  protected override async send(reply: Reply): Promise<void> {
    const inModal = this.#pressed && !reply.shared && (await this.showModal(asModal(reply)));
    if (this.request) {
      await this.services.publishHome(this.request, this.origin.home, inModal ? undefined : reply);
    } else if (!inModal) {
      const view = { type: 'home', blocks: tagControls(reply.blocks) } as const;
      await this.services.client.views.publish({ user_id: this.userId, view });
    }
  }
}
