// What the values can be put in, what each container offers, and what a scene needs of it.
import type { Algorithm, Category, ContainerName } from './types.js';

export const abilities = ['next()', 'a second pass', 'prev()', 'advance(n)', 'write()'] as const;
export type Ability = (typeof abilities)[number];

/** From the weakest, each with one ability more. */
export const categories: Record<Category, string> = {
  input: 'input',
  forward: 'forward',
  bidi: 'bidirectional',
  randomAccess: 'random-access',
};

interface Container {
  title: string;
  category: Category;
  writes: boolean;
  limit?: string;
  /** The export of the library that makes one. */
  maker?: string;
}

export const containers: Record<ContainerName, Container> = {
  reader: {
    title: 'a single pass',
    category: 'input',
    writes: false,
    limit: 'A value is gone once it has been passed, and cannot be replaced.',
    maker: 'reader',
  },
  forwardList: {
    title: 'a ForwardList',
    category: 'forward',
    writes: true,
    limit: 'A node knows only the one after it.',
    maker: 'ForwardList',
  },
  list: {
    title: 'a List',
    category: 'bidi',
    writes: true,
    limit: 'A node knows only its neighbours, so every jump would be a walk.',
    maker: 'List',
  },
  array: { title: 'an array', category: 'randomAccess', writes: true },
  string: {
    title: 'a string',
    category: 'randomAccess',
    writes: false,
    limit: 'A string cannot be changed.',
  },
};

function abilitiesOf({ category, writes }: Pick<Container, 'category' | 'writes'>): Ability[] {
  const moves = abilities.slice(0, Object.keys(categories).indexOf(category) + 1);
  return writes ? [...moves, 'write()'] : moves;
}

export const offeredBy = (container: ContainerName): Ability[] =>
  abilitiesOf(containers[container]);

/** To hold `middle` while starting from `first` takes a second pass, whatever the algorithm. */
const sharesContainer = ({ category, call }: Algorithm): boolean =>
  category === 'input' && call.includes('middle');

export const neededBy = (algorithm: Algorithm): Ability[] =>
  abilitiesOf(sharesContainer(algorithm) ? { ...algorithm, category: 'forward' } : algorithm);

export const lacking = (algorithm: Algorithm, container: ContainerName): Ability[] =>
  neededBy(algorithm).filter((ability) => !offeredBy(container).includes(ability));

/** Whether only the way in which the call is set up keeps it from a single pass. */
export const outrunsPass = (algorithm: Algorithm, container: ContainerName): boolean =>
  sharesContainer(algorithm) && !offeredBy(container).includes('a second pass');

export const weakestFor = (algorithm: Algorithm): ContainerName =>
  (Object.keys(containers) as ContainerName[]).find((name) => !lacking(algorithm, name).length)!;
