import { onPress, type Feature } from '../../transport/feature.js';
import { showFloorAs } from './actions.js';
import { givePlanLink } from './give-plan-link.js';
import { showFloor } from './show-floor.js';

/** The floor as a plan, a timeline or text, and the way to the plan's editor. */
export const floor: Feature = {
  subcommands: {
    floorplan: {
      role: 'manager',
      usage: 'floorplan',
      summary: 'A link to the page where you draw the rooms and place the tables',
      run: givePlanLink,
    },
  },
  presses: [
    onPress(showFloorAs, { role: 'staff' }, (request, { day, as }) =>
      showFloor(request, as === 'plan' ? request.voice.today : day, as),
    ),
  ],
};
