import { asModal, toView, type Modal, type Origin } from '../core/form.js';
import type { ViewPayload } from '../core/payloads.js';
import type { Services } from '../core/turn.js';
import type { Reply } from '../views/reply.js';
import { withBanner } from './with-banner.js';
import { slackErrorOf, Surface } from './surface.js';

/** A press inside a modal: the answer redraws it. */
export class ModalSurface extends Surface {
  constructor(
    services: Services,
    userId: string,
    private readonly view: ViewPayload,
    private readonly origin: Origin,
  ) {
    super(services, userId);
  }

  override async showModal(modal: Modal): Promise<boolean> {
    const view = toView(modal, this.restaurantId, this.origin);
    try {
      await this.services.client.views.update({
        view_id: this.view.id,
        hash: this.view.hash,
        view,
      });
      return true;
    } catch (error) {
      this.warn(error, 'modal not updated');
      // A form that a later change has redrawn, or that was closed, needs nothing more.
      return ['hash_conflict', 'not_found'].includes(slackErrorOf(error) ?? '');
    }
  }

  override async reply(reply: Reply): Promise<void> {
    const { client } = this.services;
    const isForm = Boolean(this.view.submit);
    const view =
      isForm && reply.aside
        ? withBanner(this.view, reply.text)
        : toView(asModal(reply), this.restaurantId, this.origin);
    try {
      await client.views.update({ view_id: this.view.id, view });
    } catch (error) {
      this.warn(error, 'modal not updated');
      await this.respond(this.origin.responseUrl, reply);
    }
    if (this.turn && this.origin.home !== undefined) {
      await this.services.publishHome(this.turn, this.origin.home);
    }
  }
}
