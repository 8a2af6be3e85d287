import type { CheckedBlock } from '../block-kit/blocks.js';
import { optionsOf } from '../block-kit/walk.js';
import type { UploadedFile } from '../platform/files.js';
import type { Platform } from '../platform/platform.js';
import { newId } from '../platform/new-id.js';
import type {
  Channel,
  DeliveryRecord,
  Message,
  MessageOrView,
  User,
  Values,
  View,
} from '../types.js';
import { controlsOf, findControl, type Control, type Which } from './controls.js';
import { deliverAndWatch, SeenReply } from './deliver.js';
import { encodeTyping } from './encode-typing.js';
import { checkForm, enterValue, type EnteredValue } from './enter-value.js';
import {
  actionDelivery,
  commandDelivery,
  editDelivery,
  eventDelivery,
  messageEvent,
  shortcutDelivery,
  viewDelivery,
  type SlackEvent,
} from './payloads.js';

/** Where to look for a control. A reply stands for everything in it, newest first. */
type Target = MessageOrView | SeenReply | undefined;

export interface Typing {
  threadTs?: string | undefined;
  files?: UploadedFile[];
  /** Send the text exactly as given, without Slack's escapes and links. */
  raw?: boolean;
  /** Leave a command on its sender's screen, which Slack does not do. */
  echo?: boolean;
}

/** One person at their Slack client, in one conversation. */
export class SimulatedUser {
  readonly user: User;
  readonly channel: Channel;
  readonly #platform: Platform;

  constructor(platform: Platform, user: User, channel: Channel) {
    this.#platform = platform;
    this.user = user;
    this.channel = channel;
  }

  get modal(): View | undefined {
    return this.#platform.views.stackOf(this.user.id).at(-1);
  }

  get home(): View | undefined {
    return this.#platform.views.homeOf(this.user.id);
  }

  /** Everything that they can see, in every conversation, oldest first. */
  get messages(): Message[] {
    const { messages } = this.#platform;
    return messages.all().filter((message) => messages.isVisible(message, this.user.id));
  }

  /** Those of `messages` that are in their DM with the bot. */
  get dms(): Message[] {
    const { id } = this.#platform.workspace.dmWith(this.user);
    return this.messages.filter(({ channel }) => channel === id);
  }

  /** Whatever goes in the message box: a command, a mention, a DM or plain talk. */
  type(text: string, typing: Typing = {}): Promise<SeenReply> {
    if (!text.startsWith('/')) return this.#say(this.channel, text, typing);
    if (!typing.threadTs) return this.command(text, typing);
    return Promise.resolve(this.#notice('Commands do not work in threads.', typing.threadTs));
  }

  /** The whole line, such as `/reserve today`. */
  async command(line: string, { raw, echo }: Typing = {}): Promise<SeenReply> {
    const { workspace, commands, messages } = this.#platform;
    if (echo) {
      const blocks: CheckedBlock[] = [
        { type: 'section', text: { type: 'plain_text', text: line } },
      ];
      messages.post({ ...this.#privately(), user: this.user.id, text: '', blocks });
    }
    const [command = '', rest = ''] = line.trim().split(/\s+(.*)/s);
    if (!commands.includes(command.toLowerCase())) {
      return this.#notice(`That is not a command here. Try ${commands.join(', ')}.`);
    }
    const text = raw ? rest : encodeTyping(workspace, rest, 'command');
    const typed = { command: command.toLowerCase(), text };
    return this.#send(commandDelivery(this.#platform, this.user, this.channel, typed));
  }

  /** Puts the bot's name before the text. */
  mention(text: string, typing: Typing = {}): Promise<SeenReply> {
    return this.#say(this.channel, `<@${this.#platform.workspace.bot.id}> ${text}`, typing);
  }

  dm(text: string, typing: Typing = {}): Promise<SeenReply> {
    return this.#say(this.#platform.workspace.dmWith(this.user), text, typing);
  }

  /** Posts a message without addressing the bot, and gives it back for `shortcut`. */
  post(text: string, typing: Typing = {}): Message {
    return this.#post(this.channel, text, typing);
  }

  /** Edits the mention or DM that got this reply. A mention keeps the bot's name before the text. */
  editMessage({ delivery }: SeenReply, typed: string): Promise<SeenReply> {
    const old = this.#platform.messages.get(delivery?.ts ?? '');
    if (!old) throw new Error('Only a mention or a DM can be edited.');
    return this.#send(editDelivery(this.#platform, this.user, old, typed));
  }

  /** Picks a shortcut from the menu of anyone's message. */
  shortcut(message: Message, callbackId = 'book-from-message'): Promise<SeenReply> {
    return this.#send(shortcutDelivery(this.#platform, this.user, message, callbackId));
  }

  openHome(tab: 'home' | 'messages' = 'home'): Promise<SeenReply> {
    const channel = this.#platform.workspace.dmWith(this.user).id;
    return this.event({ type: 'app_home_opened', user: this.user.id, channel, tab });
  }

  /** Presses a button or an overflow's entry, and says yes to its confirm dialog. */
  async press(target: Target, which: Which): Promise<SeenReply> {
    const pressable = this.#controlsIn(target).flatMap((control) => {
      if (control.element.type === 'button') return [control];
      if (control.element.type !== 'overflow') return [];
      const entries = optionsOf(control.element);
      return entries.map(({ text, value }) => ({ ...control, label: text.text, value }));
    });
    const control = findControl(pressable, which, 'button');
    const { element, surface, value } = control;
    if (element.type !== 'button') return this.#enter(control, { value: value ?? '' });
    return this.#act(surface, control, { type: 'button', text: element.text, value });
  }

  /** Sets a menu, picker or field, and tells the app if Slack would. */
  async choose(target: Target, which: Which, entry: EnteredValue): Promise<SeenReply> {
    const menus = this.#controlsIn(target).filter(({ element }) => element.type !== 'button');
    return this.#enter(findControl(menus, which, 'field'), entry);
  }

  /** Fills the open modal in order, by label or block_id, so a field may depend on an earlier one. */
  async fill(entries: Record<string, EnteredValue>): Promise<SeenReply> {
    let reply = new SeenReply();
    for (const [which, entry] of Object.entries(entries)) {
      const next = await this.choose(this.#openModal(), which, entry);
      if (next.delivery) reply = next;
    }
    reply.modal = this.modal;
    return reply;
  }

  async submit(entries: Record<string, EnteredValue> = {}): Promise<SeenReply> {
    await this.fill(entries);
    const open = this.#openModal();
    if (open.type !== 'modal' || !open.submit) throw new Error('This modal has no submit button.');
    const modal = this.#platform.views.save({ ...open, errors: checkForm(open) });
    if (Object.keys(modal.errors).length > 0) {
      return Object.assign(new SeenReply(), { modal, errors: modal.errors });
    }
    return this.#send(viewDelivery(this.#platform, this.user, 'view_submission', modal));
  }

  async closeModal(): Promise<SeenReply> {
    const { views } = this.#platform;
    const modal = this.#openModal();
    const delivery = viewDelivery(this.#platform, this.user, 'view_closed', modal);
    if ('clear_on_close' in modal && modal.clear_on_close) views.closeAll(this.user.id);
    else views.close(modal.id);
    return 'notify_on_close' in modal && modal.notify_on_close
      ? this.#send(delivery)
      : new SeenReply();
  }

  /** Any action at all, whether or not it was ever on screen. A button unless it says otherwise. */
  forgeAction(
    action: { action_id: string; [field: string]: unknown },
    on?: MessageOrView,
  ): Promise<SeenReply> {
    const surface = on ?? this.#platform.messages.post({ ...this.#privately(), text: 'Forged' });
    const whole = { type: 'button', block_id: 'forged', ...action };
    return this.#send(actionDelivery(this.#platform, this.user, surface, whole));
  }

  /** Submits any view, such as another person's, without the client's checks. */
  forgeSubmission(
    view: Partial<Pick<View, 'id' | 'blocks' | 'callback_id' | 'private_metadata'>> & {
      values?: Values;
    },
  ): Promise<SeenReply> {
    const title = { type: 'plain_text', text: 'Forged' } as const;
    const blank = { title, hash: '', blocks: [], values: {}, errors: {}, names: {} };
    const mine = this.#platform.views.get(view.id ?? '')?.user === this.user.id;
    const id = mine && view.id ? view.id : newId('V');
    const forged: View = { ...blank, ...view, type: 'modal', id, user: this.user.id };
    return this.#send(viewDelivery(this.#platform, this.user, 'view_submission', forged));
  }

  event(event: SlackEvent): Promise<SeenReply> {
    return this.#send(eventDelivery(this.#platform, event));
  }

  /** Sends the same payload again; by default it is marked as a first try. */
  redeliver({ delivery }: Pick<SeenReply, 'delivery'>, { retryNum = 0 } = {}): Promise<SeenReply> {
    if (!delivery) throw new Error('That reply came from no delivery.');
    this.#platform.grants.renew(delivery.payload['trigger_id'], delivery.id);
    return deliverAndWatch(this.#platform, this.user, delivery, retryNum);
  }

  #send(delivery: DeliveryRecord): Promise<SeenReply> {
    return deliverAndWatch(this.#platform, this.user, delivery);
  }

  async #say(channel: Channel, typed: string, typing: Typing): Promise<SeenReply> {
    const platform = this.#platform;
    const message = this.#post(channel, typed, typing);
    const addressed = channel.imWith ?? message.text.includes(`<@${platform.workspace.bot.id}`);
    if (!addressed || !channel.botIsMember) return new SeenReply();
    return this.event(messageEvent(platform, this.user, message));
  }

  #post(channel: Channel, typed: string, { raw, threadTs, files = [] }: Typing): Message {
    const platform = this.#platform;
    return platform.messages.post({
      channel: channel.id,
      user: this.user.id,
      text: raw ? typed : encodeTyping(platform.workspace, typed, 'message'),
      files: files.map((file) => platform.files.add(file)),
      threadTs,
    });
  }

  #privately() {
    return { channel: this.channel.id, visibleTo: this.user.id };
  }

  #notice(text: string, threadTs?: string): SeenReply {
    const message = this.#platform.messages.post({ ...this.#privately(), text, threadTs });
    return Object.assign(new SeenReply(), { messages: [message] });
  }

  #openModal(): View {
    if (!this.modal) throw new Error(`${this.user.name} has no modal open.`);
    return this.modal;
  }

  #controlsIn(target: Target): Control[] {
    if (!target) throw new Error('There is no message or view to act on.');
    if (!(target instanceof SeenReply)) return controlsOf(target);
    const { modal, message, surfaces } = target;
    const inOrder = new Set([modal, message, ...surfaces.toReversed()]);
    return [...inOrder].flatMap((surface) => (surface ? controlsOf(surface) : []));
  }

  async #enter(control: Control, entry: EnteredValue): Promise<SeenReply> {
    const { blockId, actionId, block, element } = control;
    const state = enterValue(this.#platform, control, entry);
    const view = this.#ownView(control.surface);
    if (view && element.type !== 'overflow') {
      const { [blockId]: _mended, ...errors } = view.errors;
      const values = { ...view.values, [blockId]: { ...view.values[blockId], [actionId]: state } };
      this.#platform.views.save({ ...view, values, errors });
    }
    if (block.type === 'input' && !block.dispatch_action) return new SeenReply();
    return this.#act(control.surface, control, state);
  }

  #act(surface: MessageOrView, { blockId, actionId }: Control, state: object): Promise<SeenReply> {
    const action = { ...state, block_id: blockId, action_id: actionId };
    const current = this.#ownView(surface) ?? surface;
    return this.#send(actionDelivery(this.#platform, this.user, current, action));
  }

  /** The present state of a view, which may have moved on from the snapshot. */
  #ownView(surface: MessageOrView): View | undefined {
    const view = surface.type === 'message' ? undefined : this.#platform.views.get(surface.id);
    return view?.user === this.user.id ? view : undefined;
  }
}
