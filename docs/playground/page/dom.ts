// All that was typed goes into the page as text, never as markup.

type Attributes = Record<string, string | number | undefined>;
type Child = Node | string;

export const $ = <E extends HTMLElement>(id: string): E => document.getElementById(id) as E;

function filled<E extends Element>(node: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

export const html = (tag: string, attributes: Attributes, ...children: Child[]): HTMLElement =>
  filled(document.createElement(tag), attributes, children);

export const svg = (tag: string, attributes: Attributes, ...children: Child[]): SVGElement =>
  filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** Scrolls one pane. `scrollIntoView` would move the page as well, away from the buttons. */
export function reveal(
  pane: Element,
  box: Pick<DOMRect, 'top' | 'bottom' | 'left' | 'right'>,
): void {
  const { top, left, width, height } = pane.getBoundingClientRect();
  if (box.top < top || box.bottom > top + pane.clientHeight)
    pane.scrollTop += (box.top + box.bottom - height) / 2 - top;
  if (box.left < left || box.right > left + width)
    pane.scrollLeft += (box.left + box.right - width) / 2 - left;
}
