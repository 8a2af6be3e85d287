import type { Feature } from '../core/feature.js';

export const guests: Feature = {};
