import { z } from 'zod';

const upload = z.object({ name: z.string().min(1).max(255), base64: z.string() });
const entry = z.array(z.union([z.object({ value: z.string() }), upload]));
const control = { surface: z.string(), blockId: z.string(), actionId: z.string() };

/** One thing that the person at the page did. */
export const roomInputSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('type'),
    inDm: z.boolean(),
    text: z.string().max(40_000),
    threadTs: z.string().optional(),
    files: z.array(upload).max(10),
  }),
  z.object({ kind: z.literal('press'), ...control }),
  z.object({ kind: z.literal('choose'), ...control, entry }),
  z.object({
    kind: z.literal('guest-reply'),
    phone: z.string().regex(/^\+\d{6,15}$/),
    text: z.string().max(1600),
  }),
  z.object({ kind: z.enum(['submit', 'close', 'home', 'reset', 'sample-guest']) }),
]);

export type RoomInput = z.infer<typeof roomInputSchema>;
export type PageUpload = z.infer<typeof upload>;
