// What `console.log` shows of a container: no more than it would of a `Set`.
import { type Inspect, NAME } from '../iterator/describe.js';

export interface PrintOptions {
  readonly maxArrayLength?: number | null;
  /** The printer of chai and Vitest passes itself here, and not as an argument. */
  readonly inspect?: Inspect;
}

interface Printed extends Iterable<unknown> {
  readonly size: number;
  readonly [NAME]: string;
}

/** Each call of `inspect` starts afresh, so it cannot see a cycle through a container. */
const beingPrinted: Printed[] = [];

/** How many of `size` elements are shown. */
export function shownOf(size: number, { maxArrayLength = 100 }: PrintOptions): number {
  return Math.max(Math.min(size, maxArrayLength ?? size), 0);
}

export const moreItems = (count: number): string => `... ${count} more item${count > 1 ? 's' : ''}`;

/** @param asMap Whether to show `Name(1) { key => value }`, and not `Name [ element ]`. */
export function printed(
  container: Printed,
  depth: number | null,
  options: PrintOptions,
  inspect = options.inspect,
  asMap = false,
): string {
  const { [NAME]: name, size } = container;
  if (beingPrinted.includes(container)) return '[Circular]';
  if (!inspect || (depth ?? 0) < 0) return `[${name}]`;
  const shown = shownOf(size, options);
  // One more than is shown, so that `inspect` leaves a place for the count of the rest.
  const elements: unknown[] = [];
  for (const element of container) if (elements.push(element) > shown) break;
  beingPrinted.push(container);
  try {
    const standIn = asMap ? new Map(elements as [unknown, unknown][]) : elements;
    let text = inspect(standIn, {
      ...options,
      depth,
      maxArrayLength: shown < size ? shown : options.maxArrayLength,
    });
    if (shown < size)
      text = text.replace(/\.\.\. 1 more item(?=\s*[\]}]$)/, moreItems(size - shown));
    return asMap ? text.replace(/^Map(\(\d+\))?/, `${name}(${size})`) : `${name} ${text}`;
  } finally {
    beingPrinted.pop();
  }
}
