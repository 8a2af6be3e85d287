type Child = Node | string | false | undefined;

/** Text only ever goes in as a text node, so nothing that anyone typed can become markup. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> | string = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  Object.assign(element, typeof properties === 'string' ? { className: properties } : properties);
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

export function byId<T extends HTMLElement>(id: string, type: new () => T): T {
  const element = document.getElementById(id);
  if (element instanceof type) return element;
  throw new Error(`The page has no #${id}.`);
}

export interface KeyedElement {
  key: string;
  draw: () => HTMLElement;
}

const keys = new WeakMap<Element, string>();

/** Draws only the parts whose key is new, so that the rest keep their focus and what was typed. */
export function redraw(parent: HTMLElement, parts: KeyedElement[]): void {
  const wanted = new Set(parts.map(({ key }) => key));
  const kept = new Map<string, Element>();
  for (const child of Array.from(parent.children)) {
    const key = keys.get(child);
    if (key !== undefined && wanted.has(key)) kept.set(key, child);
    else child.remove();
  }
  parts.forEach(({ key, draw }, index) => {
    const child = kept.get(key) ?? draw();
    keys.set(child, key);
    const present = parent.children.item(index);
    if (present !== child) parent.insertBefore(child, present);
  });
}
