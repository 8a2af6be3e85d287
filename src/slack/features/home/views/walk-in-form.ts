import type { Modal } from '../../../views/form.js';
import { numberInput, textInput } from '../../../views/inputs.js';
import { walkInForm } from '../actions.js';

export function walkInModal(): Modal {
  return walkInForm.modal(null, {
    title: 'Walk-in',
    submit: 'Seat now',
    blocks: [
      numberInput({ id: 'size', label: 'Party size' }, 2),
      textInput({ id: 'name', label: 'Name', optional: true }),
      textInput({ id: 'allergies', label: 'Allergies', optional: true }),
    ],
  });
}
