// A scene as a program that can be pasted.
import { containers } from './containers.js';
import { predicates } from './predicates.js';
import type { ContainerName, Settings, Value } from './types.js';

const literal = (value?: Value): string => JSON.stringify(value);

/** Declares a container called `name`, and the two ends of its range. */
function input(container: ContainerName, name: string, values: Value[], suffix: string): string[] {
  const { maker } = containers[container];
  const array = `[${values.map(literal).join(', ')}]`;
  const literals: Record<string, string> = {
    array,
    string: literal(values.join('')),
    reader: array,
  };
  const made = literals[container] ?? `new ${maker}(${array})`;
  const [first, last] =
    container === 'reader' ? [`reader(${name})`, 'EOF'] : [`begin(${name})`, `end(${name})`];
  return [`const ${name} = ${made};`, `const first${suffix} = ${first}, last${suffix} = ${last};`];
}

export function codeFor(settings: Settings): string {
  const { algorithm, container, values, second, test, value, middle, room } = settings;
  const { name, call } = algorithm;
  const shown: Record<string, string | undefined> = {
    value: literal(value),
    pred: test && `(x) => ${predicates[test].code(literal(value))}`,
    op: '(x) => x + x',
    out: 'backInserter(out)',
    outFirst: 'begin(out)',
    outLast: 'end(out)',
  };
  const lines = [
    ...input(container, 'xs', values, second ? '1' : ''),
    ...(second ? input(container, 'ys', second, '2') : []),
    middle !== undefined && `const middle = next(first, ${middle});`,
    room !== undefined && `const out = new Array(${room});`,
    call.includes('out') && 'const out = [];',
    `${name}(${call.map((argument) => shown[argument] ?? argument).join(', ')});`,
  ];
  const imports = [
    (container !== 'reader' || room !== undefined) && 'begin, end',
    name,
    middle !== undefined && 'next',
    call.includes('out') && 'backInserter',
    call.includes('plus') && 'plus',
    containers[container].maker,
    container === 'reader' && 'EOF',
  ];
  const body = lines.filter(Boolean).join('\n');
  return `import { ${imports.filter(Boolean).join(', ')} } from "halfopen";\n\n${body}`;
}
