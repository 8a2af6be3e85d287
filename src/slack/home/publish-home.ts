import type { Turn } from '../core/turn.js';
import type { Reply } from '../views/reply.js';

export async function publishHome(_turn: Turn, _state: unknown, _notice?: Reply): Promise<void> {}
