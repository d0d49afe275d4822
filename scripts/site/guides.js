// Which page of the manual tells of a name of the reference, by the file that declares it.
import { basename } from 'node:path';

/** The first that fits wins. */
const GUIDES = [
  [/^lib\/ranges\/sorted\./, 'order'],
  [/^lib\/(algorithm|ranges|async\/algorithm)\//, 'catalogue'],
  [/^lib\/(functional|sorting)\/|check-comparator/, 'order'],
  [/^lib\/containers\//, 'containers'],
  [/^lib\/persistent\//, 'persistent'],
  [/^lib\/numeric\//, 'numeric'],
  [/^lib\/async\/(channel|select|readers|writers)|^lib\/node\/shared-/, 'channels'],
  [/^lib\/(seq|pipeline|async|node)\//, 'sequences'],
  [/^lib\//, 'tutorial'],
];

/** The file that declares a reflection, such as `lib/algorithm/sort.ts`. */
export const fileOf = (reflection) =>
  reflection.project.getSymbolIdFromReflection(reflection)?.packagePath ??
  (reflection.parent ? fileOf(reflection.parent) : '');

/** The page of the manual that is made from docs/`name`.md. */
export function manualPage({ documents, files }, name) {
  const page = documents.find((page) => basename(files.getReflectionPath(page)) === `${name}.md`);
  if (page) return page;
  throw new Error(`The site links to docs/${name}.md, which typedoc.json does not list`);
}

export function guideTo(reflection) {
  const [, name] = GUIDES.find(([files]) => files.test(fileOf(reflection)));
  return manualPage(reflection.project, name);
}
