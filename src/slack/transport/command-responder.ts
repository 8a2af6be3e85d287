import type { Reply } from '../views/reply.js';
import { toMessage } from '../views/tag-controls.js';
import { ModalTrigger } from './modal-trigger.js';
import type { CommandPayload } from './payloads.js';
import { PromptAck } from './prompt-ack.js';
import { Responder } from './responder.js';
import type { Services } from './slack-request.js';

type AckBody = ReturnType<typeof toMessage> & { response_type: 'ephemeral' };

/** A slash command is answered to its sender alone: in the ack, or later by its response URL. */
export class CommandResponder extends Responder {
  readonly #responseUrl: string | undefined;
  readonly #ack: PromptAck<AckBody>;

  constructor(services: Services, command: CommandPayload, ack: (body?: AckBody) => Promise<void>) {
    super(services, command.user_id);
    this.#responseUrl = command.response_url;
    const origin = { channelId: command.channel_id, responseUrl: command.response_url };
    this.trigger = new ModalTrigger(this, command.trigger_id, origin);
    this.#ack = new PromptAck(ack);
  }

  protected override async send(reply: Reply): Promise<void> {
    const message = toMessage(reply, this.restaurantId);
    if (await this.#ack.send({ ...message, response_type: 'ephemeral' })) return;
    await this.respond({ responseUrl: this.#responseUrl }, reply);
  }

  override async finish(): Promise<void> {
    await super.finish();
    await this.#ack.send();
  }
}
