/** Markup that is safe to send. Only the `html` tag makes it. */
class Markup {
  constructor(readonly text: string) {}
}

export type Html = Markup;
type Part = Html | string | number | false | null | undefined | readonly Part[];

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

function render(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (part === false || part === null || part === undefined) return '';
  if (typeof part === 'object') return part.map(render).join('');
  return String(part).replace(/[&<>"']/g, (sign) => ENTITIES[sign] ?? sign);
}

/** Escapes every value, for text and for quoted attributes. */
export function html(fixed: TemplateStringsArray, ...parts: Part[]): Html {
  return new Markup(fixed.map((piece, index) => piece + render(parts[index])).join(''));
}
