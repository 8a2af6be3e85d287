import { z } from 'zod';
import { defineAction } from '../core/action.js';

export const revoke = defineAction('revoke-key', z.object({ id: z.guid() }));
