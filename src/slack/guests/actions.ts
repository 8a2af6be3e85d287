import { z } from 'zod';
import { defineAction } from '../core/action.js';

export const showGuest = defineAction('guest', z.object({ id: z.guid() }));
