// A run in words.
import { containers, lacking, outrunsPass } from './containers.js';
import type { Algorithm, ContainerName, Outcome, Step, Value, Variable } from './types.js';

const list = new Intl.ListFormat('en-GB');

/** A value as it is drawn and spoken of. A space has to be seen. */
export const labelOf = (value?: Value | boolean): string =>
  String(value ?? '').replaceAll(' ', '␣');

export const labelsOf = (values: Value[]): string => `[${values.map(labelOf).join(', ')}]`;

export const counted = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

function stateOf(variable: Variable): string {
  const { name } = variable;
  if (variable.kind === 'iterator') return `${name} is at ${variable.place.index}`;
  if (variable.kind === 'plain') return `${name} is ${labelOf(variable.value)}`;
  return `${name} holds ${variable.cells.map(({ value }) => labelOf(value)).join(' ') || 'nothing'}`;
}

/** @param namesRow Whether there is more than one row that the step could be in. */
export function narrate(step: Step, namesRow: boolean): string {
  if (step.type === 'compare') return `${step.question} ${step.answer ? 'Yes' : 'No'}.`;
  if (step.type === 'swap')
    return `Swap the values at ${step.places[0].index} and ${step.places[1].index}.`;
  if (step.type === 'assign') {
    const assigned = step.variables.filter(({ name }) => step.names.includes(name));
    return `Now ${list.format(assigned.map(stateOf))}.`;
  }
  const { row, index } = step.place;
  const where = namesRow ? `${index} in ${row}` : index;
  if (step.type === 'step')
    return `${Math.abs(index - step.from) > 1 ? 'Jump' : 'Step'} from ${step.from} to ${where}.`;
  return `${step.type === 'read' ? 'Read' : 'Write'} ${labelOf(step.cell.value)} at ${where}.`;
}

/** What a call returned, to follow "returns". */
export function returned({ positions, plain }: Outcome): string {
  if (typeof plain === 'string') return JSON.stringify(plain);
  if (positions.length === 0) return String(plain ?? 'nothing');
  const indexes = list.format(positions.map(({ index }) => String(index)));
  const row = positions[0].row === 'xs' ? '' : ` of ${positions[0].row}`;
  return `the position${positions.length > 1 ? 's' : ''} ${indexes}${row}`;
}

/** Why a container will not do, if it will not. */
export function refusal(algorithm: Algorithm, container: ContainerName): string | undefined {
  const missing = lacking(algorithm, container);
  if (missing.length === 0) return undefined;
  const { title, limit } = containers[container];
  const reason = `This call needs ${list.format(missing)}, which ${title} does not offer. ${limit}`;
  if (!outrunsPass(algorithm, container)) return reason;
  return `${reason} ${algorithm.name} itself is content with one pass, but here two ranges lie in one container.`;
}
