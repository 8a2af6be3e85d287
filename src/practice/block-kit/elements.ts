import { z } from 'zod';

// Objects are strict throughout, because Slack refuses a property it does not know.

export const plainText = (max: number) =>
  z.strictObject({
    type: z.literal('plain_text'),
    text: z.string().min(1).max(max),
    emoji: z.boolean().optional(),
  });

export const mrkdwnText = (max: number) =>
  z.strictObject({
    type: z.literal('mrkdwn'),
    text: z.string().min(1).max(max),
    verbatim: z.boolean().optional(),
  });

export const anyText = (max: number) =>
  z.discriminatedUnion('type', [plainText(max), mrkdwnText(max)]);

const flag = z.boolean().optional();

/** Of all that rich text can hold, the stand-in takes only styled words, which mention nobody. */
export const richTextSection = z.strictObject({
  type: z.literal('rich_text_section'),
  elements: z
    .array(
      z.strictObject({
        type: z.literal('text'),
        text: z.string().min(1),
        style: z.strictObject({ bold: flag, italic: flag, strike: flag, code: flag }).optional(),
      }),
    )
    .min(1),
});

export const identifier = z.string().min(1).max(255);

const option = z.strictObject({
  text: anyText(75),
  value: z.string().min(1).max(75),
  description: anyText(75).optional(),
});
const menuOption = option.extend({ text: plainText(75), description: plainText(75).optional() });
const menuOptions = z.array(menuOption).min(1).max(100);

const confirm = z.strictObject({
  title: plainText(100),
  text: anyText(300),
  confirm: plainText(30),
  deny: plainText(30),
  style: z.enum(['primary', 'danger']).optional(),
});

const action = { action_id: identifier.optional(), confirm: confirm.optional() };
const focus = { focus_on_load: z.boolean().optional() };
const picker = { ...action, ...focus, placeholder: plainText(150).optional() };
const typed = {
  ...focus,
  action_id: identifier.optional(),
  placeholder: plainText(150).optional(),
  dispatch_action_config: z
    .strictObject({
      trigger_actions_on: z.array(z.enum(['on_enter_pressed', 'on_character_entered'])).min(1),
    })
    .optional(),
};
const menu = {
  ...picker,
  options: menuOptions.optional(),
  option_groups: z
    .array(z.strictObject({ label: plainText(75), options: menuOptions }))
    .min(1)
    .max(100)
    .optional(),
};
const numeral = z.string().regex(/^-?\d+(\.\d+)?$/);
const url = z.url().max(3000);

export const button = z.strictObject({
  ...action,
  type: z.literal('button'),
  text: plainText(75),
  value: z.string().min(1).max(2000).optional(),
  url: url.optional(),
  style: z.enum(['primary', 'danger']).optional(),
  accessibility_label: z.string().min(1).max(75).optional(),
});

export const overflow = z.strictObject({
  ...action,
  type: z.literal('overflow'),
  options: z
    .array(menuOption.extend({ url: url.optional() }))
    .min(1)
    .max(5),
});

export const image = z.strictObject({
  type: z.literal('image'),
  alt_text: z.string().min(1).max(2000),
  image_url: url.optional(),
  slack_file: z.strictObject({ id: identifier.optional(), url: url.optional() }).optional(),
});

/** Allowed in an input block, in an actions block and beside a section. */
export const pickers = [
  z.strictObject({
    ...menu,
    type: z.literal('static_select'),
    initial_option: menuOption.optional(),
  }),
  z.strictObject({
    ...picker,
    type: z.literal('datepicker'),
    initial_date: z.iso.date().optional(),
  }),
  z.strictObject({
    ...picker,
    type: z.literal('timepicker'),
    initial_time: z.iso.time({ precision: -1 }).optional(),
    timezone: z.string().optional(),
  }),
  z.strictObject({
    ...action,
    ...focus,
    type: z.literal('checkboxes'),
    options: z.array(option).min(1).max(10),
    initial_options: z.array(option).min(1).optional(),
  }),
  z.strictObject({
    ...action,
    ...focus,
    type: z.literal('radio_buttons'),
    options: z.array(option).min(1).max(10),
    initial_option: option.optional(),
  }),
] as const;

/** Not allowed in an actions block. */
export const multiSelects = [
  z.strictObject({
    ...menu,
    type: z.literal('multi_static_select'),
    initial_options: menuOptions.optional(),
    max_selected_items: z.int().min(1).optional(),
  }),
  z.strictObject({
    ...picker,
    type: z.literal('multi_users_select'),
    initial_users: z.array(identifier).optional(),
    max_selected_items: z.int().min(1).optional(),
  }),
] as const;

/** Allowed in an input block only. */
export const inputs = [
  z.strictObject({
    ...typed,
    type: z.literal('plain_text_input'),
    initial_value: z.string().max(3000).optional(),
    multiline: z.boolean().optional(),
    min_length: z.int().min(0).max(3000).optional(),
    max_length: z.int().min(1).max(3000).optional(),
  }),
  z.strictObject({
    ...typed,
    type: z.literal('number_input'),
    is_decimal_allowed: z.boolean(),
    initial_value: numeral.optional(),
    min_value: numeral.optional(),
    max_value: numeral.optional(),
  }),
  z.strictObject({
    ...typed,
    type: z.literal('email_text_input'),
    initial_value: z.string().min(1).optional(),
  }),
  z.strictObject({
    type: z.literal('file_input'),
    action_id: identifier.optional(),
    filetypes: z.array(z.string()).optional(),
    max_files: z.int().min(1).max(10).optional(),
  }),
] as const;

export type Text = z.infer<ReturnType<typeof anyText>>;
export type RichTextSection = z.infer<typeof richTextSection>;
export type Option = z.infer<typeof option>;
export type Confirm = z.infer<typeof confirm>;
export type Image = z.infer<typeof image>;
export type Interactive = z.infer<
  typeof button | typeof overflow | (typeof pickers | typeof multiSelects | typeof inputs)[number]
>;
