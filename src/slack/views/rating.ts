import { sayAspects, sayStars, type Rating } from '../../domain/rating.js';
import { dotted } from './blocks.js';

/** "★★★★☆ · food 5, value 3 · “Lovely”". */
export function sayRating(rating: Rating): string {
  const { overall, comment } = rating;
  return dotted(sayStars(overall), sayAspects(rating), comment && `“${comment}”`);
}
