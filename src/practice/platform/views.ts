import type { ViewSpec } from '../block-kit/blocks.js';
import { checkView } from '../block-kit/check.js';
import { elementsOf, initialState } from '../block-kit/walk.js';
import type { Values, View } from '../types.js';
import { Malformed, Rejection } from './rejection.js';
import { newId } from './new-id.js';
import { APP_ID, BOT_ID, type Workspace } from './workspace.js';

const MAX_STACK = 3;

/** Each person's Home tab and stack of modals. */
export class Views {
  // In the order they were opened, which is the order of a stack.
  readonly #open = new Map<string, View>();
  readonly #workspace: Workspace;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  get(id: string): View | undefined {
    return this.#open.get(id);
  }

  byExternalId(id: string): View | undefined {
    return [...this.#open.values()].find((view) => view.external_id === id);
  }

  stackOf(user: string): View[] {
    return [...this.#open.values()].filter((view) => view.user === user && view.type === 'modal');
  }

  homeOf(user: string): View | undefined {
    return [...this.#open.values()].find((view) => view.user === user && view.type === 'home');
  }

  open(user: string, input: unknown): View {
    const spec = checkView(input, 'modal');
    this.closeAll(user);
    return this.#show(user, spec);
  }

  push(user: string, input: unknown): View {
    const spec = checkView(input, 'modal');
    const depth = this.stackOf(user).length;
    if (depth === 0) throw new Rejection('not_found');
    if (depth === MAX_STACK) throw new Malformed('push_limit_reached', 'three modals are open');
    return this.#show(user, spec);
  }

  update(current: View | undefined, input: unknown, hash?: string): View {
    const spec = checkView(input, current?.type ?? 'modal');
    if (!current) throw new Rejection('not_found');
    if (hash && hash !== current.hash) throw new Rejection('hash_conflict');
    return this.#show(current.user, spec, current);
  }

  publish(user: string, input: unknown, hash?: string): View {
    const home = this.homeOf(user);
    return home ? this.update(home, input, hash) : this.#show(user, checkView(input, 'home'));
  }

  save(view: View): View {
    this.#open.set(view.id, view);
    this.#workspace.changed();
    return view;
  }

  close(id: string): void {
    this.#open.delete(id);
    this.#workspace.changed();
  }

  closeAll(user: string): void {
    for (const view of this.stackOf(user)) this.close(view.id);
  }

  clear(): void {
    this.#open.clear();
  }

  toWire({ user, values, errors: _errors, names: _names, ...view }: View): Record<string, unknown> {
    const stack = view.type === 'modal' ? this.stackOf(user).map(({ id }) => id) : [];
    return {
      callback_id: '',
      private_metadata: '',
      ...view,
      state: { values },
      root_view_id: stack[0] ?? view.id,
      previous_view_id: stack[stack.indexOf(view.id) - 1] ?? null,
      team_id: this.#workspace.teamId,
      app_installed_team_id: this.#workspace.teamId,
      app_id: APP_ID,
      bot_id: BOT_ID,
    };
  }

  #show(user: string, spec: ViewSpec, previous?: View): View {
    return this.save({
      ...spec,
      user,
      id: previous?.id ?? newId('V'),
      hash: newId(''),
      values: valuesOf(spec, previous?.values),
      errors: {},
      names: this.#workspace.namesIn(spec),
    });
  }
}

/** An input keeps what it held, and ignores new initial values, while both its ids stay the same. */
function valuesOf({ blocks }: ViewSpec, held: Values = {}): Values {
  const values: Values = {};
  for (const block of blocks) {
    const blockId = block.block_id ?? '';
    for (const element of elementsOf(block)) {
      const actionId = element.action_id ?? '';
      const kept = block.type === 'input' ? held[blockId]?.[actionId] : undefined;
      const state = kept?.type === element.type ? kept : initialState(element);
      if (state) values[blockId] = { ...values[blockId], [actionId]: state };
    }
  }
  return values;
}
