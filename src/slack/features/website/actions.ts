import { z } from 'zod';
import { defineAction } from '../../views/action.js';

export const revoke = defineAction('revoke-key', z.object({ id: z.guid() }));
