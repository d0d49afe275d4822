// The public surface, as the compiler sees it in the source.
import ts from 'typescript';
import { entries } from './compiler.js';

function exportsOf(program, entry) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entries[entry]));
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return checker
    .getExportsOfModule(module)
    .map((symbol) => ({
      name: symbol.name,
      isValue:
        resolved(symbol).flags & ts.SymbolFlags.Value &&
        !symbol.declarations.some(ts.isTypeOnlyExportDeclaration),
      declarations: resolved(symbol).declarations,
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function exportList(program) {
  const lines = Object.keys(entries).flatMap((entry) =>
    exportsOf(program, entry).map(
      ({ name, isValue }) => `${entry} ${isValue ? '' : 'type '}${name}\n`,
    ),
  );
  return lines.join('');
}

const HELPERS = ['distance', 'makeString', 'toArray'];
const NOT_IN_CPP = ['applyPermutation', 'eraseHeap', 'nextCombination', 'updateHeap'];
const ONLY_IN_RANGES = /^(contains|startsWith|endsWith|findLast|fold)/;
const CATEGORIES = {
  RandomAccess: 'random access',
  Bidi: 'bidi',
  Forward: 'forward',
  Input: 'input',
  Output: 'output',
};

/** The strongest concept in a signature, except that of an ordinary destination. */
function categoryOf(declaration) {
  const types = [...(declaration.typeParameters ?? []), ...declaration.parameters];
  const text = types.map((node) => node.getText()).join();
  const concept = Object.keys(CATEGORIES).find((name) => text.includes(name));
  return CATEGORIES[concept] ?? '';
}

export function catalogue(program) {
  const asyncNames = exportsOf(program, 'halfopen/async').map(({ name }) => name);
  return exportsOf(program, 'halfopen')
    .filter(({ declarations }) => declarations[0].getSourceFile().fileName.includes('/algorithm/'))
    .filter(({ name }) => !HELPERS.includes(name))
    .map(({ name, declarations: [declaration] }) => {
      const tag = (name) => declaration.jsDoc[0].tags.find((tag) => tag.tagName.text === name);
      const snakeCase = name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
      const cpp = `\`${ONLY_IN_RANGES.test(name) ? 'ranges::' : ''}${snakeCase}\``;
      return {
        name,
        cpp: NOT_IN_CPP.includes(name) ? '' : cpp,
        category: categoryOf(declaration),
        complexity: ts
          .getTextOfJSDocComment(tag('complexity').comment)
          .replaceAll('\n', ' ')
          .replace(/{@link (\w+) ?}/g, '`$1`'),
        stable: tag('keepsTiesInOrder') ? 'yes' : tag('mayReorderTies') ? 'no' : '',
        async: asyncNames.includes(name) ? 'yes' : '',
      };
    });
}

export function cataloguePage(program) {
  const rows = catalogue(program).map(
    ({ name, ...rest }) => `| \`${name}\` | ${Object.values(rest).join(' | ')} |`,
  );
  return `# Catalogue

<!-- Written by \`npm run generate\`, from the signatures and doc comments in lib/algorithm. -->

n is the length of the first range and m that of the second. The category is the strongest that any
argument needs. A stable algorithm keeps equal elements in their order. An async one is also in
\`halfopen/async\`. Each that takes a range is also in \`halfopen/ranges\`, which adds
\`ranges.sorted\`, \`ranges.sortedIndices\`, \`ranges.sortedIndicesOf\`, \`ranges.smallest\` and
\`ranges.largest\`.

| Function | In \`std\` | Category | Complexity | Stable | Async |
| --- | --- | --- | --- | --- | --- |
${rows.join('\n')}
`;
}
