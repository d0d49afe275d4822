// The text of one variant of a function, from which all its copies are made.
import { transform } from 'esbuild';
import { VARIANTS } from '../variants.js';
import { find, LIB, reach } from './declarations.js';
import { indexing } from './indexing.js';
import { rewritten, unrolling } from './rewrite.js';

/**
 * A function that takes what is `shared`, declares all else anew, and gives the copy. Its text is
 * there in a `readable` form and a `minified` one.
 *
 * @param fn The declaration of a loop, or of any function if the variant has no entry.
 * @param bind That of the loop's binder, if it has one.
 */
export async function templateOf(variant, fn, bind) {
  const { entry: entryName, indexes, unrolls } = VARIANTS[variant];
  const entry = entryName && find(`${LIB}/engine/entries.ts`, entryName);
  const { own, shared, numbers } = reach([fn, bind, entry].filter(Boolean));
  const nodes = own.map(({ node }) => node);
  const inLoop = nodes.filter((node) => node !== entry?.node);
  const rules = [unrolls && unrolling, indexes && indexing(fn.node, inLoop)].filter(Boolean);
  const body = nodes.map((node) => rewritten(node, rules).replace(/^export /, ''));
  const handed = shared.filter(({ name }) => !(indexes && name === 'accessTo'));
  const source = `function copy(${handed.map(({ name }) => name)}) {
    ${body.join('\n')}
    return ${entry ? `${entry.name}(${fn.name}, ${bind?.name})` : fn.name};
  }`;
  const compile = async (options) => {
    const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
    const { code } = await transform(source, {
      loader: 'ts',
      define: numbers,
      tsconfigRaw,
      ...options,
    });
    return code.trim();
  };
  return { shared: handed, readable: await compile(), minified: await compile({ minify: true }) };
}
