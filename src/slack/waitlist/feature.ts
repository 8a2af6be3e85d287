import type { Feature } from '../core/feature.js';

export const waitlist: Feature = {};
