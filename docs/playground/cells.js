// Draws the container. All that was typed goes in as text, never as markup.

export function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

function touches(event, item, index) {
  if (event?.type === 'compare') return item !== undefined && [event.a, event.b].includes(item);
  return event !== undefined && (event.to ?? event.index) === index;
}

/**
 * One slot per item, and one for the position after them.
 *
 * @param marks From a name, such as `first`, to the indexes that it points at.
 */
export function slots(items, event, marks) {
  const ranked = [...new Set(items.map((item) => item.value))].sort((a, b) => (a < b ? -1 : 1));
  return [...items, undefined].map((item, index) => {
    const cell = element(
      'div',
      item ? 'cell' : 'cell past',
      element('span', 'value', item?.value ?? ''),
    );
    if (item) cell.style.setProperty('--level', (ranked.indexOf(item.value) + 1) / ranked.length);
    if (touches(event, item, index)) cell.dataset.event = event.type;
    const pointers = Object.keys(marks)
      .filter((name) => marks[name].includes(index))
      .map((name) => element('span', `mark ${name}`, name));
    return element(
      'li',
      'slot',
      element('span', 'index', index),
      cell,
      element('div', 'marks', ...pointers),
    );
  });
}
