import { section } from '../views/blocks.js';
import { asModal, toView, type Modal, type ModalOrigin } from '../views/form.js';
import type { Reply } from '../views/reply.js';
import type { Responder } from './responder.js';

/** A trigger lasts 3 s, and opening a modal takes a round trip to Slack. */
const HOLD_AFTER_MS = 700;

/** The trigger that came with a delivery. It can open one modal, and only for 3 s. */
export class ModalTrigger {
  #holding: NodeJS.Timeout | undefined;
  #viewId: Promise<string | undefined> | undefined;

  constructor(
    private readonly responder: Responder,
    private readonly triggerId: string,
    private readonly origin: ModalOrigin,
  ) {}

  /** If the listener is slow, opens an empty modal while that is still possible. */
  hold(isExpected: () => boolean): void {
    this.#holding = setTimeout(() => {
      if (!isExpected()) return;
      this.#viewId = this.#open({ title: 'Hoststand', blocks: [section('One moment…')] });
    }, HOLD_AFTER_MS);
  }

  /** Ends the hold. An empty modal can't be closed from here, so it shows the `reply` too. */
  async release(reply?: Reply): Promise<void> {
    clearTimeout(this.#holding);
    if (reply && this.#viewId) await this.#update(asModal(reply));
  }

  async show(modal: Modal): Promise<boolean> {
    clearTimeout(this.#holding);
    if (this.#viewId) return this.#update(modal);
    this.#viewId = this.#open(modal);
    return (await this.#viewId) !== undefined;
  }

  async #open(modal: Modal): Promise<string | undefined> {
    const { services, restaurantId } = this.responder;
    const view = toView(modal, restaurantId, this.origin);
    try {
      const opened = await services.client.views.open({ trigger_id: this.triggerId, view });
      return opened.view?.id ?? '';
    } catch (error) {
      this.responder.warn(error, 'modal not opened');
      return undefined;
    }
  }

  async #update(modal: Modal): Promise<boolean> {
    const viewId = await this.#viewId;
    if (!viewId) return false;
    const { services, restaurantId } = this.responder;
    const view = toView(modal, restaurantId, this.origin);
    try {
      await services.client.views.update({ view_id: viewId, view });
      return true;
    } catch (error) {
      this.responder.warn(error, 'modal not updated');
      return false;
    }
  }
}
