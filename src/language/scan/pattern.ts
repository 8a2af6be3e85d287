import type { Token } from './token.js';

/**
 * A pattern is a list of steps, one token each, written with spaces between them:
 *
 *     party|group    either word          #number      any token of that class
 *     of?            optional             n=#number    captured as "n"
 *     (at)           must stand there, but is not claimed, and may belong to another extractor
 *     !of            the next token is not this        <!the   the token before is not this
 *     +p             with no space before it
 */
export interface Pattern {
  steps: readonly Step[];
  /** For each step that must match, the tags that can. Steps that name words come first. */
  needs: readonly (readonly string[])[];
}

interface Step {
  kind: 'take' | 'context' | 'not-next' | 'not-before';
  tags: ReadonlySet<string>;
  optional: boolean;
  glued: boolean;
  name: string | undefined;
}

export interface Hit {
  from: number;
  to: number;
  captures: Record<string, Token | undefined>;
}

const STEP = /^(<!|!(?=.)|\()?(\+(?=[^|?)]))?(?:(\w+)=)?(.+?)(\?)?\)?$/;
const KINDS: Record<string, Step['kind']> = { '(': 'context', '!': 'not-next', '<!': 'not-before' };

export function compile(source: string): Pattern {
  const steps = source
    .trim()
    .split(/\s+/)
    .map((step) => {
      const [, prefix = '', glued, name, tags = '', optional] = STEP.exec(step) ?? [];
      const kind = KINDS[prefix] ?? 'take';
      return { kind, name, tags: new Set(tags.split('|')), glued: !!glued, optional: !!optional };
    });
  const needs = steps
    .filter(({ kind, optional }) => !optional && (kind === 'take' || kind === 'context'))
    .map(({ tags }) => [...tags]);
  return { steps, needs: needs.toSorted((a, b) => Number(isCommon(a)) - Number(isCommon(b))) };
}

function isCommon(tags: readonly string[]): boolean {
  return tags.some((tag) =>
    ['#number', '#hour', '#day', '#word', 'a', 'the', 'at', 'for', 'to', 'i'].includes(tag),
  );
}

function fits(step: Step, token: Token | undefined): token is Token {
  if (!token || (step.glued && !token.glued)) return false;
  for (const tag of token.tags) if (step.tags.has(tag)) return true;
  return false;
}

/** Matches the steps from `stepIndex` on against the tokens from `at` on. */
export function matchAt(
  pattern: Pattern,
  tokens: readonly Token[],
  at: number,
  stepIndex = 0,
): Hit | undefined {
  const step = pattern.steps[stepIndex];
  if (!step) return { from: Infinity, to: -1, captures: {} };
  if (step.kind === 'not-next' || step.kind === 'not-before') {
    const token = tokens[step.kind === 'not-next' ? at : at - 1];
    const barred = fits(step, token) && (step.kind === 'not-before' || !token.role);
    return barred ? undefined : matchAt(pattern, tokens, at, stepIndex + 1);
  }
  const token = tokens[at];
  if (fits(step, token) && (step.kind === 'context' || !token.role)) {
    const hit = matchAt(pattern, tokens, at + 1, stepIndex + 1);
    if (hit) {
      if (step.name) hit.captures[step.name] = token;
      if (step.kind === 'take') [hit.from, hit.to] = [at, Math.max(hit.to, at + 1)];
      return hit;
    }
  }
  return step.optional ? matchAt(pattern, tokens, at, stepIndex + 1) : undefined;
}

/** False when a step that must match has no token at all: most rules end here. */
export function canMatch({ needs }: Pattern, present: ReadonlySet<string>): boolean {
  for (const tags of needs) if (!hasAny(present, tags)) return false;
  return true;
}

export function hasAny(present: ReadonlySet<string>, tags: readonly string[]): boolean {
  for (const tag of tags) if (present.has(tag)) return true;
  return false;
}
