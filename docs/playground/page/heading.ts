// What the algorithm is, what it needs, and where to read more.
import { abilities, categories, neededBy, offeredBy } from '../scenes/containers.js';
import type { Algorithm, ContainerName } from '../scenes/types.js';
import { $, html } from './dom.js';

export function showHeading(algorithm: Algorithm, container: ContainerName): void {
  const { name, category, summary, loop } = algorithm;
  document.title = `${name} · halfopen playground`;
  $('name').textContent = name;
  $('needs').textContent = `needs ${categories[category]} iterators`;
  $('summary').textContent = summary;
  $<HTMLAnchorElement>('reference').href = `../functions/halfopen.${name}.html`;
  $<HTMLAnchorElement>('tuned').href = `loops/${loop}.html`;

  const [needed, offered] = [neededBy(algorithm), offeredBy(container)];
  const line = (title: string, has: typeof needed) =>
    html(
      'tr',
      {},
      html('th', { scope: 'row' }, title),
      ...abilities.map((ability) => {
        const lacking = needed.includes(ability) && !offered.includes(ability);
        const answer = has.includes(ability) ? 'yes' : 'no';
        return html('td', { class: lacking ? 'lacking' : undefined }, answer);
      }),
    );
  $('abilities').replaceChildren(
    html('tr', {}, html('td', {}), ...abilities.map((name) => html('th', { scope: 'col' }, name))),
    line('offered', offered),
    line('needed', needed),
  );
}
