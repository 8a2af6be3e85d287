import type { Feature } from '../transport/feature.js';
import { files } from './files/feature.js';
import { floor } from './floor/feature.js';
import { general } from './general.js';
import { guests } from './guests/feature.js';
import { home } from './home/feature.js';
import { inventory } from './inventory/feature.js';
import { reserve } from './reserve/feature.js';
import { restaurant } from './restaurant/feature.js';
import { texts } from './texts/feature.js';
import { waitlist } from './waitlist/feature.js';
import { website } from './website/feature.js';

export const features: readonly Feature[] = [
  general,
  reserve,
  guests,
  waitlist,
  home,
  floor,
  inventory,
  restaurant,
  files,
  website,
  texts,
];
