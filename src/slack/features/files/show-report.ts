import { buildReport } from '../../../booking/report/build-report.js';
import { addDays, datesThrough } from '../../../domain/calendar.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { context, present } from '../../views/blocks.js';
import { readPeriod, sayPeriod } from './read-period.js';
import { reportReply } from './views/report.js';

const USUAL_DAYS = 30;

export async function showReport(request: SlackRequest, text: string): Promise<void> {
  const { restaurant, voice } = request;
  const days = text.trim()
    ? readPeriod(request, text, 'past')
    : datesThrough(addDays(voice.today, 1 - USUAL_DAYS), voice.today);
  const period = sayPeriod(request, days);
  const report = await buildReport(request, days);
  const reply = reportReply(report, period, voice);

  let note: string | undefined;
  if (report.slots.length > 0) {
    try {
      const { drawDemand } = await import('../../../files/pictures/draw-demand.js');
      const content = await drawDemand({
        title: `Demand at ${restaurant.name}`,
        subtitle: `${period}, against today's ranges`,
        locale: voice.locale,
        cells: report.slots,
      });
      const altText = 'How full each weekday and time was, and where parties were turned away';
      await request.sendFile({ name: 'demand.png', title: `Demand, ${period}`, content, altText });
      note = 'The picture, by weekday and time, is in your DM with me.';
    } catch (error) {
      request.log.warn({ err: error }, 'picture not sent');
      note = "I couldn't send the picture.";
    }
  }
  await request.reply({ ...reply, stays: true, blocks: present([...reply.blocks, context(note)]) });
}
