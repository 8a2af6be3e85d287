import type { Draft } from '../../domain/draft.js';
import type { ViewContext } from '../../domain/restaurant.js';
import { sayDate, sayTime, sayWhen } from '../../domain/wording.js';
import { actions, clip, context, present, type Element } from './blocks.js';
import { say, type Reply } from './reply.js';

/** What is known of a party, in a few words. */
export function sayDraft(
  { voice }: ViewContext,
  draft: Draft,
  length: 'long' | 'short' = 'long',
): string {
  const { name, size, day, minute } = draft;
  const time = minute === undefined ? undefined : sayTime(minute, voice);
  const when =
    day &&
    (minute === undefined ? sayDate(day, voice, length) : sayWhen({ day, minute }, voice, length));
  return present([name, size !== undefined && `party of ${size}`, when || time]).join(', ');
}

/** Labels that show only where the readings differ. A date is shown with its time. */
export function choiceLabels(ctx: ViewContext, drafts: readonly Draft[]): string[] {
  const differs = (key: keyof Draft) => drafts.some((draft) => draft[key] !== drafts[0]?.[key]);
  const whole = drafts.length === 1;
  return drafts.map(({ name, size, day, minute }) => {
    const label = sayDraft(
      ctx,
      {
        name: differs('name') ? clip(name ?? '', 30) : undefined,
        size: differs('size') ? size : undefined,
        day: whole || differs('day') ? day : undefined,
        minute: whole || differs('day') || differs('minute') ? minute : undefined,
      },
      'short',
    );
    return label.replace(/^party/, 'Party') || 'Yes';
  });
}

export function question(
  ctx: ViewContext,
  asked: string,
  known: Draft,
  ...buttons: (Element | undefined)[]
): Reply {
  const soFar = sayDraft(ctx, known);
  return say(
    asked,
    actions(...buttons),
    context(soFar ? `Nothing is saved yet. So far: ${soFar}.` : 'Nothing is saved yet.'),
  );
}
