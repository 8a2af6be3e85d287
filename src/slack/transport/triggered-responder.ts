import { asModal, toView, type Modal, type ModalOrigin } from '../views/form.js';
import type { Services } from './slack-request.js';
import { section } from '../views/blocks.js';
import type { Reply } from '../views/reply.js';
import { Responder } from './responder.js';

/** A trigger lasts 3 s, and opening a modal takes a round trip to Slack. */
const HOLD_AFTER_MS = 700;

/** A surface whose delivery came with a trigger, and so can open a modal. */
export abstract class TriggeredResponder extends Responder {
  #holding: NodeJS.Timeout | undefined;
  #viewId: Promise<string | undefined> | undefined;

  constructor(
    services: Services,
    userId: string,
    private readonly triggerId: string,
    protected readonly origin: ModalOrigin,
  ) {
    super(services, userId);
  }

  protected abstract send(reply: Reply, inPlace: boolean): Promise<void>;

  /** If the listener is slow, opens an empty modal while that is still possible. */
  holdModal(isExpected: () => boolean): void {
    this.#holding = setTimeout(() => {
      if (!isExpected()) return;
      this.#viewId = this.#open({ title: 'Hoststand', blocks: [section('One moment…')] });
    }, HOLD_AFTER_MS);
  }

  override async showModal(modal: Modal): Promise<boolean> {
    clearTimeout(this.#holding);
    if (this.#viewId) return this.#update(modal);
    this.#viewId = this.#open(modal);
    return (await this.#viewId) !== undefined;
  }

  override async reply(reply: Reply, inPlace = false): Promise<void> {
    clearTimeout(this.#holding);
    // A held modal can't be closed from here, so it shows the answer too.
    if (this.#viewId) await this.#update(asModal(reply));
    await this.send(reply, inPlace);
  }

  override finish(): Promise<void> {
    clearTimeout(this.#holding);
    return Promise.resolve();
  }

  async #open(modal: Modal): Promise<string | undefined> {
    const view = toView(modal, this.restaurantId, this.origin);
    try {
      const opened = await this.services.client.views.open({ trigger_id: this.triggerId, view });
      return opened.view?.id ?? '';
    } catch (error) {
      this.warn(error, 'modal not opened');
      return undefined;
    }
  }

  async #update(modal: Modal): Promise<boolean> {
    const viewId = await this.#viewId;
    if (!viewId) return false;
    const view = toView(modal, this.restaurantId, this.origin);
    try {
      await this.services.client.views.update({ view_id: viewId, view });
      return true;
    } catch (error) {
      this.warn(error, 'modal not updated');
      return false;
    }
  }
}
