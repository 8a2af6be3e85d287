import type { types, ViewResponseAction } from '@slack/bolt';
import type { Refusal } from '../../domain/refusal.js';
import { asModal, toView, type Modal, type ModalOrigin } from '../views/form.js';
import { sayRefusal, type Reply } from '../views/reply.js';
import { fieldOf } from './form-values.js';
import type { ViewPayload } from './payloads.js';
import { fitsAck, PromptAck } from './prompt-ack.js';
import { Responder } from './responder.js';
import type { Services } from './slack-request.js';
import { withBanner } from './with-banner.js';

/** A form that is too long for an ack can only be kept open by a note on one of its fields. */
function keepOpen(view: ViewPayload): ViewResponseAction {
  const saving = { response_action: 'update', view: withBanner(view, 'Saving…') } as const;
  const field = view.blocks.find(({ type }) => type === 'input')?.block_id;
  if (fitsAck(saving) || !field) return saving;
  return {
    response_action: 'errors',
    errors: { [field]: 'The answer will be at the top of this form.' },
  };
}

/** A submitted form. It closes on success, and the outcome is shown where it was opened. */
export class SubmissionResponder extends Responder {
  readonly #ack: PromptAck<ViewResponseAction>;

  constructor(
    services: Services,
    userId: string,
    private readonly view: ViewPayload,
    private readonly origin: ModalOrigin,
    ack: (body?: ViewResponseAction) => Promise<void>,
  ) {
    super(services, userId);
    // An empty ack would close the form, and lose what was typed if the answer is then a refusal.
    this.#ack = new PromptAck<ViewResponseAction>(ack, () => keepOpen(view));
  }

  protected override async send(reply: Reply): Promise<void> {
    const { request, origin } = this;
    if (reply.aside) return this.#redraw(withBanner(this.view, reply.text));
    const shown = toView(asModal(reply), this.restaurantId, origin);
    const fromHome = request && origin.home !== undefined;
    if (fromHome && !reply.shared) {
      await this.#redraw(shown);
      return this.services.publishHome(request, origin.home);
    }
    if (!(await this.#ack.send({ response_action: 'clear' }))) await this.#update(shown);
    if (fromHome) return this.services.publishHome(request, origin.home, reply);
    return this.respond(origin, reply, { replace: origin.replaces });
  }

  override async showModal(modal: Modal): Promise<boolean> {
    await this.#redraw(toView(modal, this.restaurantId, this.origin));
    return true;
  }

  override async refuse(refusal: Refusal): Promise<void> {
    const text = sayRefusal(refusal);
    const blockId = this.view.blocks.find(
      (block) => block.type === 'input' && fieldOf(block.block_id ?? '') === refusal.detail.field,
    )?.block_id;
    if (
      blockId &&
      (await this.#ack.send({ response_action: 'errors', errors: { [blockId]: text } }))
    )
      return;
    await this.#redraw(withBanner(this.view, `⚠️ ${text}`));
  }

  override async finish(): Promise<void> {
    await this.#ack.send();
  }

  async #redraw(view: types.ModalView): Promise<void> {
    if (!(await this.#ack.send({ response_action: 'update', view }))) await this.#update(view);
  }

  async #update(view: types.ModalView): Promise<void> {
    await this.services.client.views
      .update({ view_id: this.view.id, view })
      .catch((error: unknown) => this.warn(error, 'modal not updated'));
  }
}
