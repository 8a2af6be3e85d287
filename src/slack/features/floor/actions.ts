import { z } from 'zod';
import { daySchema } from '../../../domain/draft.js';
import { defineAction } from '../../views/action.js';

/** `plan` is the rooms as they are at the moment of the press, whatever the day. */
export const showFloorAs = defineAction(
  'floor',
  z.object({ day: daySchema, as: z.enum(['plan', 'timeline', 'text']) }),
);

export type FloorForm = z.infer<typeof showFloorAs.schema>['as'];
