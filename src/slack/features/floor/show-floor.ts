import { loadPlanPicture, loadPlans } from '../../../booking/floor-plan/load-plans.js';
import { loadDayState } from '../../../booking/store/load-bookings.js';
import type { LocalDate } from '../../../domain/calendar.js';
import { tableUses } from '../../../domain/table-uses.js';
import { drawFloor } from '../../../files/pictures/draw-floor.js';
import { drawPlan } from '../../../files/pictures/draw-plan.js';
import type { SlackRequest } from '../../transport/slack-request.js';
import { runCommand } from '../../views/actions/general.js';
import { actions, context, lines } from '../../views/blocks.js';
import { bold, dottedLine } from '../../views/line.js';
import { reply } from '../../views/reply.js';
import { showFloorAs, type FloorForm } from './actions.js';
import { floorInWords, floorPicture } from './views/floor.js';
import { floorWarnings, markerOf, sayFloorNow, sayUse, sayUseCounts } from './views/rooms-now.js';

const LABELS: Record<FloorForm, string> = {
  plan: 'Floor plan',
  timeline: 'Timeline',
  text: 'As text',
};

/**
 * Shows a service day's floor. Unless `wanted` says otherwise, today is shown as the rooms are now
 * if there is a plan, and any other day as a timeline. The other forms are a press away.
 */
export async function showFloor(
  request: SlackRequest,
  day: LocalDate,
  wanted: FloorForm = 'plan',
): Promise<void> {
  const [dayState, allPlans] = await Promise.all([loadDayState(request, day), loadPlans(request)]);
  const plans = allPlans.filter(({ spots }) => spots.length > 0);
  const uses = day === request.voice.today ? tableUses(dayState) : [];
  const hasPlan = plans.length > 0 && uses.length > 0;
  const timeline = floorPicture(request, day, dayState);
  let form = wanted === 'plan' && !hasPlan ? 'timeline' : wanted;
  const [title, subtitle] =
    form === 'plan'
      ? [sayFloorNow(request), sayUseCounts(uses)]
      : [`Floor for ${timeline.title}`, timeline.subtitle ?? ''];

  const draw = async () => {
    if (form !== 'plan') return drawFloor(timeline);
    const pictured = plans.map(async (plan) => ({
      ...plan,
      picture: await loadPlanPicture(request, plan),
    }));
    const markers = uses.map((use) => markerOf(request, use));
    return drawPlan({ title, subtitle, plans: await Promise.all(pictured), markers });
  };
  let aboutPicture = '';
  if (form !== 'text') {
    const name = `floor-${form === 'plan' ? 'plan-' : ''}${day}.png`;
    const file = { name, title, altText: `${title}. ${subtitle}`, shareable: true };
    try {
      const where = await request.sendFile({ ...file, content: await draw() });
      if (where === 'dm') aboutPicture = "I can't post the picture here, so it is in your DM.";
    } catch (err) {
      request.log.warn({ err }, 'floor picture not sent');
      aboutPicture = "I couldn't send the picture, so here it is in words.";
      form = 'text';
    }
  }

  const button = (as: FloorForm) => as !== form && showFloorAs.button(LABELS[as], { day, as });
  const lacksPlan = plans.length === 0 && request.restaurant.tables.length > 0;
  const nowByTable = new Map(
    uses
      .filter(({ state }) => state !== 'free')
      .map((use) => [use.table.id, sayUse(request, { ...use, next: undefined })]),
  );
  const answer = reply(
    `${title}. ${subtitle}`,
    ...lines([
      dottedLine(bold(title), subtitle),
      ...(form === 'text'
        ? floorInWords(timeline, nowByTable)
        : floorWarnings(request, uses, uses.length > 0 ? dayState.bookings : [])),
      timeline.tables.length === 0 &&
        'No tables are set up. A manager adds them with "/inventory table add T1-T8 seats 2".',
    ]),
    actions(
      form === 'plan' && showFloorAs.button('Refresh', { day, as: 'plan' }),
      hasPlan && button('plan'),
      button('timeline'),
      button('text'),
      lacksPlan &&
        request.role === 'manager' &&
        runCommand.button('Draw a floor plan', { command: '/restaurant', text: 'floorplan' }),
    ),
    context(aboutPicture),
  );
  await request.reply(answer);
}
