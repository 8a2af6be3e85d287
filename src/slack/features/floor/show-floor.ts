import { listDays } from '../../../booking/reservations/list-bookings.js';
import type { LocalDate } from '../../../domain/calendar.js';
import { drawFloor } from '../../../files/pictures/draw-floor.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { floorInWords, floorPicture } from './views/floor.js';

const WHERE = {
  here: 'The picture is posted here.',
  dm: "I can't post the picture here, so it is in your DM.",
};

export async function showFloor(request: SlackRequest, day: LocalDate): Promise<void> {
  const floor = floorPicture(request, day, await listDays(request, day));
  const title = `Floor for ${floor.title}`;
  const file = {
    name: `floor-${day}.png`,
    title,
    altText: `${title}. ${floor.subtitle}`,
    shareable: true,
  };
  const aboutPicture = await drawFloor(floor)
    .then(async (content) => WHERE[await request.sendFile({ ...file, content })])
    .catch((err: unknown) => {
      request.log.warn({ err }, 'floor picture not sent');
      return "I couldn't send the picture, so here it is in words.";
    });
  await request.reply(floorInWords(floor, aboutPicture));
}
