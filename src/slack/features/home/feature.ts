import { withoutGaps } from '../../../domain/draft.js';
import { onPress, onSubmit, type Feature } from '../../transport/feature.js';
import { seatDraft } from '../reserve/seat-walk-in.js';
import { openWalkInForm, pickHomeDay, showHome, walkInForm } from './actions.js';
import { publishHome } from './publish-home.js';
import { walkInModal } from './views/walk-in-form.js';

const staff = { role: 'staff' } as const;

export const home: Feature = {
  presses: [
    onPress(showHome, staff, (request, state) => publishHome(request, state)),
    onPress(pickHomeDay, staff, (request, day) => publishHome(request, { day: day ?? undefined })),
    onPress(openWalkInForm, { ...staff, opensModal: true }, (request) =>
      request.showModal(walkInModal()),
    ),
  ],
  submissions: [
    onSubmit(walkInForm, staff, (request, values) =>
      seatDraft(
        request,
        withoutGaps({
          size: values.number('size'),
          name: values.text('name'),
          allergies: values.text('allergies'),
        }),
      ),
    ),
  ],
};
