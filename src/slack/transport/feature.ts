import type { z } from 'zod';
import type { Role } from '../../domain/roles.js';
import type { Action } from '../views/action.js';
import type { Form } from '../views/form.js';
import { outOfDate } from '../views/pack.js';
import type { FormValues, SlackFile } from './form-values.js';
import type { SlackRequest } from './slack-request.js';

/** Besides its value, what came with a press. */
export interface Press {
  /** Shared by the buttons of one row: as a request key, it lets only one of them act. */
  group: string;
  /** For a press inside a modal or App Home: its fields, and the data that it carries. */
  values: FormValues;
  data: unknown;
}

interface Listener {
  id: string;
  /** Checked before it runs. */
  role: Role;
}

export interface PressListener extends Listener {
  schema: z.ZodType;
  opensModal(value: unknown, features: readonly Feature[]): boolean;
  oncePerRow: boolean;
  run(request: SlackRequest, value: unknown, press: Press): Promise<void>;
}

export interface SubmitListener extends Listener {
  run(request: SlackRequest, values: FormValues, data: unknown): Promise<void>;
}

export interface SlashCommand {
  role: Role;
  /** Whether this text will probably open a modal. It is asked before the database is. */
  opensModal?: (text: string, features: readonly Feature[]) => boolean;
  /** Whether this text is about the workspace's restaurants, so that nobody is asked which one. */
  spansRestaurants?: (text: string) => boolean;
  run(request: SlackRequest, text: string): Promise<void>;
}

/** Everything that one part of the product listens for. */
export interface Feature {
  /** By name, such as `/reserve`. */
  commands?: Record<string, SlashCommand>;
  /** By the first word after `/restaurant`; `text` is the rest. */
  subcommands?: Record<string, SlashCommand & { usage: string; summary: string }>;
  presses?: PressListener[];
  submissions?: SubmitListener[];
  /** Files sent in a DM. */
  files?: { role: Role; run(request: SlackRequest, files: SlackFile[]): Promise<void> };
}

interface PressOptions<Value> {
  role: Role;
  /** Holds a place for the modal if the database is slow, before the trigger expires. */
  opensModal?: boolean | ((value: Value, features: readonly Feature[]) => boolean);
  /** The buttons of one row are alternatives: whichever are pressed, and however often, one writes. */
  oncePerRow?: boolean;
}

export function onPress<S extends z.ZodType>(
  { id, schema }: Action<S>,
  { role, opensModal = false, oncePerRow = false }: PressOptions<z.output<S>>,
  run: (request: SlackRequest, value: z.output<S>, press: Press) => Promise<void>,
): PressListener {
  const foresee = typeof opensModal === 'function' ? opensModal : () => opensModal;
  return { id, role, schema, opensModal: foresee, oncePerRow, run };
}

/** A refusal that `run` throws is shown on its field, and the form stays as it was typed. */
export function onSubmit<S extends z.ZodType>(
  form: Form<S>,
  { role }: { role: Role },
  run: (request: SlackRequest, values: FormValues, data: z.output<S>) => Promise<void>,
): SubmitListener {
  return {
    id: form.id,
    role,
    run: (request, values, data) => run(request, values, dataOf(form, data)),
  };
}

/** A form's data, as it comes back with a submission or with a press inside the form. */
export function dataOf<S extends z.ZodType>(form: Form<S>, data: unknown): z.output<S> {
  const parsed = form.schema.safeParse(data);
  if (!parsed.success) throw outOfDate();
  return parsed.data;
}
