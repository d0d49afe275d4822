// What the page of an algorithm has beyond its comment: a family, and links to its other forms and
// to its scene in the playground.
import { CommentTag, Converter, ReflectionKind } from 'typedoc';
import { algorithms as scenes } from '../../docs/playground/algorithms.js';
import { familyOf } from '../families.js';

const FORMS = {
  halfopen: 'over a pair of iterators',
  'halfopen/ranges': 'over a whole range',
  'halfopen/async': 'over iterators that may wait',
};

const text = (text) => ({ kind: 'text', text });

function algorithmsIn(project) {
  return project.getReflectionsByKind(ReflectionKind.Function).flatMap((page) => {
    const { packagePath } = project.getSymbolIdFromReflection(page);
    const file = packagePath.match(/\/(?:algorithm|ranges)\/(.*)\.ts$/)?.[1];
    return file ? { page, family: familyOf(page.name, file) } : [];
  });
}

function linksFrom({ name }, otherForms) {
  const links = otherForms.flatMap((target) => [
    text('- '),
    { kind: 'inline-tag', tag: '@link', text: `${name} in ${target.parent.name}`, target },
    text(`, ${FORMS[target.parent.name]}\n`),
  ]);
  const scene = `../playground/index.html?algorithm=${name}`;
  return scenes.has(name)
    ? [...links, text(`- [Step through it](${scene}) in the playground`)]
    : links;
}

function arrangeAlgorithms({ project }) {
  const algorithms = algorithmsIn(project);
  const pages = algorithms.map(({ page }) => page);
  for (const { page, family } of algorithms) {
    const otherForms = pages.filter((other) => other !== page && other.name === page.name);
    const links = linksFrom(page, otherForms);
    const { blockTags } = page.signatures[0].comment;
    blockTags.push(new CommentTag('@group', [text(family)]));
    if (links.length > 0) blockTags.push(new CommentTag('@see', links));
  }
}

export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, arrangeAlgorithms);
}
