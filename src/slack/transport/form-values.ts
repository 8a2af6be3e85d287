import { z } from 'zod';

const chosen = z.object({ value: z.string() });

export const fileSchema = z.looseObject({ id: z.string() });
export type SlackFile = z.infer<typeof fileSchema>;

/** What one control holds, in a view's state or in a press. */
export const controlSchema = z.object({
  value: z.string().nullish(),
  selected_date: z.string().nullish(),
  selected_time: z.string().nullish(),
  selected_option: chosen.nullish(),
  selected_options: z.array(chosen).nullish(),
  selected_users: z.array(z.string()).nullish(),
  files: z.array(fileSchema).nullish(),
});
type Control = z.infer<typeof controlSchema>;

export const stateSchema = z.object({
  values: z.record(z.string(), z.record(z.string(), controlSchema)),
});

export function textIn(control: Control | undefined): string | undefined {
  const { value, selected_date, selected_time, selected_option } = control ?? {};
  return (value ?? selected_date ?? selected_time ?? selected_option?.value)?.trim() || undefined;
}

export function fieldOf(blockId: string): string {
  return blockId.split(':')[0] ?? blockId;
}

/** A form's values by field. An empty field is undefined. */
export class FormValues {
  readonly #controls = new Map<string, Control | undefined>();

  constructor(state?: z.infer<typeof stateSchema>) {
    for (const [blockId, controls] of Object.entries(state?.values ?? {})) {
      this.#controls.set(fieldOf(blockId), Object.values(controls)[0]);
    }
  }

  has(field: string): boolean {
    return this.#controls.has(field);
  }

  text(field: string): string | undefined {
    return textIn(this.#controls.get(field));
  }

  number(field: string): number | undefined {
    const text = this.text(field);
    return text === undefined ? undefined : Number(text);
  }

  /** The values of checkboxes, of a multi-select, or of a choice of people. */
  list(field: string): string[] {
    const control = this.#controls.get(field);
    return control?.selected_options?.map(({ value }) => value) ?? control?.selected_users ?? [];
  }

  files(field: string): SlackFile[] {
    return this.#controls.get(field)?.files ?? [];
  }
}
