// TypeDoc's own theme, with a link to the playground, keys for its menu, and the import line and the
// page of the manual under each name.
import { readFileSync } from 'node:fs';
import { DefaultTheme, DefaultThemeRenderContext, JSX, ReflectionKind } from 'typedoc';
import { RANGES } from '../example-imports.js';
import { guideTo } from './guides.js';

const { createElement: element, Fragment, Raw } = JSX;
const MENU_KEYS = readFileSync(new URL('menu-keys.js', import.meta.url), 'utf8');

function importOf(page) {
  const entry = page.parent.name;
  if (page.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias))
    return `import type { ${page.name} } from '${entry}';`;
  return entry === 'halfopen/ranges' ? RANGES : `import { ${page.name} } from '${entry}';`;
}

function introduction(context, page) {
  const guide = guideTo(page);
  return element(
    'div',
    { class: 'tsd-typography introduction' },
    element(Raw, { html: context.markdown(`\`\`\`ts\n${importOf(page)}\n\`\`\``) }),
    element('p', null, 'In the manual: ', element('a', { href: context.urlTo(guide) }, guide.name)),
  );
}

class Context extends DefaultThemeRenderContext {
  constructor(...args) {
    super(...args);
    const { header } = this;
    this.header = (page) =>
      page.model.parent?.kindOf(ReflectionKind.Module)
        ? element(Fragment, null, header(page), introduction(this, page.model))
        : header(page);
  }
}

class Theme extends DefaultTheme {
  ContextClass = Context;
}

export function load({ renderer }) {
  renderer.defineTheme('halfopen', Theme);
  renderer.hooks.on('sidebar.begin', (page) =>
    element('a', { href: page.relativeURL('playground/index.html') }, 'Open the playground'),
  );
  renderer.hooks.on('body.end', () => element('script', null, element(Raw, { html: MENU_KEYS })));
}
