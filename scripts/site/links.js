// Links that nobody has to write: from a name in the manual to its page in the reference, and from
// "the default order" to the manual.
import { RendererEvent } from 'typedoc';
import { guideTo, manualPage } from './guides.js';
import { extendMarkdown } from './markdown.js';

const DEFAULTS = /\bdefault\s(?:order|equality)\b/g;
/** The heading of a column whose names belong to another language. */
const FOREIGN = /C\+\+|\bstd\b|\bGo\b|disksing|JavaScript/;
/** A name within a span of code: one that is called or starts with a capital, and is no member. */
const NAME = /(?<![\w.:#/'])(?:(?:ranges\.)?\w+(?=\()|[A-Z]\w+)/g;
/** A method that is shown without its object, and has a function for a namesake. */
const METHOD = /^(?:next|prev|begin|end)\(\)|^\w+\(other\)/;

const membersOf = (types) => types.flatMap(({ children = [] }) => children).map(({ name }) => name);

/** From each name that means one thing on `page`, to the page of that thing. */
function namesOn(page) {
  const entries = page.project.children;
  const exported = entries.flatMap(({ children }) => children).filter((one) => !one.isReference());
  const own = exported.filter((one) => guideTo(one) === page);
  const members = new Set(membersOf(exported));
  // Away from its own page, `keys` or `push` is hardly the function of `seq` or `async`.
  const isCommonWord = ({ name, parent }) =>
    /\/(seq|async)$/.test(parent.name) &&
    (members.has(name) || (parent.name.endsWith('seq') && /^[a-z]+$/.test(name)));

  const names = new Map(entries.map((entry) => [entry.name, entry]));
  for (const target of [...own, ...exported.filter((one) => !isCommonWord(one))]) {
    const name = target.parent.name === 'halfopen/ranges' ? `ranges.${target.name}` : target.name;
    if (!names.has(name)) names.set(name, target);
  }
  // Where a page tells of a class, `find` may as well be its member.
  for (const name of membersOf(own)) names.delete(name);
  return names;
}

/** The inline tokens that are not in a link, a heading or a foreign column. */
function* linkable(tokens) {
  let headings, column;
  for (const [i, { type, children, content }] of tokens.entries()) {
    const within = tokens[i - 1]?.type;
    if (type === 'table_open') headings = [];
    if (type === 'tr_open') column = 0;
    if (type !== 'inline' || within === 'heading_open') continue;
    if (within === 'th_open') headings.push(content);
    if (within === 'td_open' && FOREIGN.test(headings[column++])) continue;
    let inLink = false;
    for (const token of children) {
      if (token.type === 'link_open' || /^<a\b/.test(token.content)) inLink = true;
      else if (token.type === 'link_close' || token.content === '</a>') inLink = false;
      else if (!inLink) yield token;
    }
  }
}

export function load(app) {
  const manual = new Map();
  app.renderer.on(RendererEvent.BEGIN, ({ project }) => {
    for (const page of [project, ...project.documents]) manual.set(page, namesOn(page));
  });

  extendMarkdown(app, function addLinks({ tokens, md }, page) {
    const urlTo = (target) => app.renderer.router.relativeUrl(page, target);
    const names = manual.get(page);
    const order = manualPage(page.project, 'order');
    const linkName = (name) =>
      names.has(name) ? `<a href="${urlTo(names.get(name))}">${name}</a>` : name;
    const linkDefault = (words) => `<a href="${urlTo(order)}#the-defaults">${words}</a>`;

    for (const token of linkable(tokens)) {
      const text = md.utils.escapeHtml(token.content);
      if (token.type === 'code_inline' && names && !METHOD.test(text)) {
        const linked = names.has(text) ? linkName(text) : text.replace(NAME, linkName);
        Object.assign(token, { type: 'html_inline', content: `<code>${linked}</code>` });
      } else if (token.type === 'text' && page !== order) {
        Object.assign(token, { type: 'html_inline', content: text.replace(DEFAULTS, linkDefault) });
      }
    }
  });
}
