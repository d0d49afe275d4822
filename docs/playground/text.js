// A run in words and in code.
import { containers } from './record.js';
import { usesOf } from './settings.js';

const literal = (value) => JSON.stringify(value);
const isPosition = (result) => result?.index !== undefined;

/** The indexes of the iterators in a result. */
export const positionsIn = (result) =>
  [result]
    .flat()
    .filter(isPosition)
    .map((it) => it.index);

export function narrate(event) {
  if (!event) return 'Press Play, or step with the arrow keys.';
  if (event.type === 'read') return `Read ${event.value.value} at ${event.index}.`;
  if (event.type === 'write') return `Write ${event.value.value} at ${event.index}.`;
  if (event.type === 'compare') {
    return `Is ${event.a.value} ${event.sign} ${event.b.value}? ${event.answer ? 'Yes' : 'No'}.`;
  }
  return `${Math.abs(event.to - event.from) > 1 ? 'Jump' : 'Step'} from ${event.from} to ${event.to}.`;
}

export function outcome(result) {
  const positions = positionsIn(result);
  if (result === undefined) return 'Done.';
  if (positions.length === 0) return `Returns ${literal(result.value ?? result)}.`;
  return `Returns the position${positions.length > 1 ? 's' : ''} ${positions.join(' and ')}.`;
}

export function missingConcept(name, container, weakest) {
  const [has, needs] = [containers[container], containers[weakest]];
  return (
    `${name} needs a ${needs.concept} iterator, one with ${needs.adds}. That of a ${has.title} is only ` +
    `${has.concept}. In TypeScript this call does not compile.`
  );
}

export function codeFor({ algorithm, container, values, value, middle }) {
  const { name, call } = algorithm;
  const { title } = containers[container];
  const array = `[${values.map(literal).join(', ')}]`;
  const { middle: hasMiddle } = usesOf(algorithm);
  const imports = ['begin', 'end', name, hasMiddle && 'next', container !== 'array' && title];
  const shown = { value: literal(value), pred: `(x) => x < ${literal(value)}` };
  return [
    `import { ${imports.filter(Boolean).join(', ')} } from "halfopen";`,
    '',
    `const xs = ${container === 'array' ? array : `new ${title}(${array})`};`,
    'const first = begin(xs), last = end(xs);',
    ...(hasMiddle ? [`const middle = next(first, ${middle});`] : []),
    `${name}(${call.map((argument) => shown[argument] ?? argument).join(', ')});`,
  ].join('\n');
}
