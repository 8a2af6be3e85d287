const LINK = /<(tel:|mailto:|(?=https?:))([^<>|]*)(?:\|([^<>]*))?>/gi;
const ESCAPES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };

/**
 * Undoes what Slack does to typed text: links go back to what was typed, and escapes to their
 * characters. Mentions stay, since their ids matter to some commands. Call it once per text.
 */
export function unwrapMarkup(text: string): string {
  return text
    .replace(LINK, (_link, _scheme, target: string, label?: string) => label || target)
    .replace(/&(?:amp|lt|gt);/g, (escape) => ESCAPES[escape] ?? escape);
}
