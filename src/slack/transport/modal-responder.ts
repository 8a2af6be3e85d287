import { asModal, toView, type Modal, type ModalOrigin } from '../views/form.js';
import type { Reply } from '../views/reply.js';
import type { ViewPayload } from './payloads.js';
import { Responder, slackErrorOf } from './responder.js';
import type { Services } from './slack-request.js';
import { withBanner } from './with-banner.js';

/** A press inside a modal: the answer redraws it. */
export class ModalResponder extends Responder {
  constructor(
    services: Services,
    userId: string,
    private readonly view: ViewPayload,
    private readonly origin: ModalOrigin,
  ) {
    super(services, userId);
  }

  override async showModal(modal: Modal): Promise<boolean> {
    const view = toView(modal, this.restaurantId, this.origin);
    try {
      // No hash: two quick changes carry the same one, and it is the later that would be refused.
      await this.services.client.views.update({ view_id: this.view.id, view });
      return true;
    } catch (error) {
      this.warn(error, 'modal not updated');
      // A form that was closed needs nothing more.
      return slackErrorOf(error) === 'not_found';
    }
  }

  protected override async send(reply: Reply): Promise<void> {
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
      await this.respond(this.origin, reply);
    }
    if (this.request && this.origin.home !== undefined) {
      await this.services.publishHome(this.request, this.origin.home);
    }
  }
}
