import { z } from 'zod';
import { choicesSchema } from '../../../files/import/choices.js';
import { defineAction } from '../../views/action.js';
import { defineForm } from '../../views/form.js';

/** All that is kept between the steps of an import. Each step downloads the file again. */
const uploadSchema = z.object({
  fileId: z.string(),
  choices: choicesSchema,
  remind: z.boolean().optional(),
});
export type Upload = z.infer<typeof uploadSchema>;

export const uploadForm = defineForm('import-upload', z.null());
export const choicesForm = defineForm(
  'import-choices',
  uploadSchema.extend({
    /** What the form showed for each column, so that only corrections are carried on. */
    fields: z.array(z.string()),
    statusWords: z.array(z.string()),
  }),
);

export const showPreview = defineAction('import-preview', uploadSchema);
export const openChoices = defineAction('import-correct', uploadSchema);
export const sendProblems = defineAction('import-problems', uploadSchema);
export const confirmImport = defineAction(
  'import-confirm',
  uploadSchema.extend({ addPlaces: z.boolean() }),
);
