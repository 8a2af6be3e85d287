export type Maybe<T> = T | false | null | undefined | '' | 0;

/** Words in one style. They are shown as written, whoever typed them. */
export interface StyledRun {
  text: string;
  style?: 'bold' | 'quiet' | 'alert';
}

/** Text for `lines` or `section`, with or without styles. */
export type Line = string | readonly StyledRun[];

/** For what a host looks for first: the time, the name and the size. */
export const bold = (text: string): Line => [{ text, style: 'bold' }];
/** For what is only looked up, such as a booking's code. */
export const quiet = (text: string): Line => [{ text, style: 'quiet' }];
/** For allergies. Slack draws it in red on a grey ground, where an emoji would show as its name. */
export function alert(text: string): Line {
  return text
    .split(
      /( ?\p{Extended_Pictographic}[\p{Extended_Pictographic}\p{Emoji_Modifier}\ufe0f\u200d]* ?)/u,
    )
    .map((part, index) => (index % 2 === 0 ? { text: part, style: 'alert' } : { text: part }));
}

export function runsOf(line: Line): StyledRun[] {
  return (typeof line === 'string' ? [{ text: line }] : line).filter(({ text }) => text !== '');
}

export function textOfLine(line: Line): string {
  return runsOf(line)
    .map(({ text }) => text)
    .join('');
}

/** Leaves out what is absent, and gives '' if all of it is. */
export function joinLines(parts: readonly Maybe<Line>[], separator = ''): Line {
  const runs: StyledRun[] = [];
  for (const part of parts.map((one) => runsOf(one || '')).filter((one) => one.length > 0)) {
    for (const run of runs.length > 0 ? [...runsOf(separator), ...part] : part) {
      const last = runs.at(-1);
      if (last && last.style === run.style) {
        runs[runs.length - 1] = { ...last, text: last.text + run.text };
      } else runs.push(run);
    }
  }
  return runs.length > 0 ? runs : '';
}

/** "a · b", keeping the styles. */
export function dottedLine(...parts: Maybe<Line>[]): Line {
  return joinLines(parts, ' · ');
}

export function mapLine(line: Line, change: (text: string) => string): Line {
  return runsOf(line).map((run) => ({ ...run, text: change(run.text) }));
}
