import { listDays } from '../../../booking/reservations/list-bookings.js';
import { addDays, datesThrough, type LocalDate } from '../../../domain/calendar.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { weekInWords, weekPicture } from './views/week.js';

const WHERE = { here: 'The picture is posted here.', dm: 'The picture is in your DM with me.' };

/** Seven days at a glance, as a picture and in words. */
export async function showWeek(
  request: SlackRequest,
  first: LocalDate = request.voice.today,
): Promise<void> {
  const last = addDays(first, 6);
  const week = weekPicture(
    request,
    datesThrough(first, last),
    await listDays(request, first, last),
  );
  let aboutPicture: string | undefined;
  try {
    if (week.days.some(({ slots }) => slots.length > 0)) {
      const { drawWeek } = await import('../../../files/pictures/draw-week.js');
      const altText = `${week.title}: hours, how full each seating is, and what is adjusted`;
      const file = { name: `week-${first}.png`, title: week.title, altText, shareable: true };
      aboutPicture = WHERE[await request.sendFile({ ...file, content: await drawWeek(week) })];
    }
  } catch (error) {
    request.log.warn({ err: error }, 'week picture not sent');
    aboutPicture = "I couldn't send the picture.";
  }
  await request.reply(weekInWords(request, first, week, aboutPicture));
}
