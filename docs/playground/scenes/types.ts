// What the page asks of the worker, and what it gets back.

export type Value = number | string;
export type Category = 'input' | 'forward' | 'bidi' | 'randomAccess';
export type ContainerName = 'reader' | 'forwardList' | 'list' | 'string' | 'array';

export interface Sample {
  values: string;
  second?: string;
  /** For a string, if the numbers do not spell well. */
  asText?: { values: string; second: string };
}

export interface Algorithm {
  name: string;
  family: string;
  /** The argument list, both as it is shown and as it is passed. */
  call: string[];
  /** The weakest that its textbook version takes. */
  category: Category;
  /** Whether `call` writes to the container of its input. */
  writes: boolean;
  /** The file of `lib/loops/` that holds the tuned version. */
  loop: string;
  sample: Sample;
  summary: string;
}

/** The text of the form. */
export interface Fields {
  algorithm: string;
  container: ContainerName;
  values: string;
  second: string;
  test: string;
  value: string;
  middle: string;
  room: string;
}

/** What the fields stand for. One that the algorithm has no use for is undefined. */
export interface Settings {
  algorithm: Algorithm;
  container: ContainerName;
  values: Value[];
  second?: Value[];
  test?: string;
  value?: Value;
  middle?: number;
  room?: number;
}

/** A container, by the name that the shown call gives it. */
export type RowName = 'xs' | 'ys' | 'out';

export interface Place {
  row: RowName;
  index: number;
}

/** A value of the input keeps its `id` wherever it goes, which tells equal values apart. */
export interface Cell {
  value: Value;
  id?: number;
}

export type Rows = Partial<Record<RowName, (Cell | undefined)[]>>;

/** Two offsets in the code. They are equal for a whole statement. */
export interface Site {
  start: number;
  end: number;
}

export type Variable = { name: string } & (
  | { kind: 'iterator'; place: Place }
  | { kind: 'held'; cells: Cell[] }
  | { kind: 'plain'; value: Value | boolean }
);

export type Action =
  | { type: 'read' | 'write'; place: Place; cell: Cell }
  | { type: 'swap'; places: [Place, Place] }
  | { type: 'step'; place: Place; from: number }
  | { type: 'compare'; question: string; answer: boolean; places: Place[]; cells: Cell[] }
  | { type: 'assign'; names: string[] };

/** Where the code is, and what it holds there. */
export interface Frame {
  site?: Site;
  variables: Variable[];
}

export type Step = Action & Frame;

export interface Fault {
  kind: 'syntax' | 'throw' | 'endless' | 'category' | 'range' | 'result' | 'comparisons';
  message: string;
  site?: Site;
}

/** What a call left and returned. */
export interface Outcome {
  rows: Rows;
  positions: Place[];
  plain?: Value | boolean;
  comparisons: number;
}

export interface Run {
  rows: Rows;
  start: Frame;
  steps: Step[];
  end: Frame;
  /** Missing if the code did not return. */
  outcome?: Outcome;
  fault?: Fault;
}

export interface Verdict {
  /** How many inputs passed. */
  passed: number;
  fault?: Fault;
  /** The smallest input that has the fault, if it takes an input to show. */
  fields?: Fields;
}

export interface Jobs {
  /** Without code it only lays out the input. `thrown` is what the library makes of the call. */
  run(fields: Fields, code?: string): Promise<{ run: Run; thrown?: string }>;
  check(algorithm: string, code: string): Promise<Verdict>;
}

/** Until its answer, the worker shows that it is alive by saying where it has got to. */
export type Message = { reached?: Site } | { answer: unknown } | { crash: string };
