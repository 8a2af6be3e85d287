import type { Feature } from '../core/feature.js';

export const files: Feature = {};
