import { EventEmitter } from 'node:events';

/** What this process has answered. Metrics listen here, when they are on. */
export const outcomes = new EventEmitter<{
  reply: [listener: string, ms: number];
  refusal: [via: 'slack' | 'http', code: number];
}>();
