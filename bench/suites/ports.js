// What a port does in place of a line of C++. Whole programs are timed by ../programs.js.
import { copyOf } from 'halfopen';
import { grid } from 'halfopen/containers';

const copyRow = (work, count, input) => ({
  work: `\`copyOf\`, ${work}`,
  input,
  ours: (value) => repeatedly(count, () => copyOf(value)),
  peers: [
    {
      name: '`structuredClone`',
      target: 3,
      run: (value) => repeatedly(count, () => structuredClone(value)),
    },
  ],
});

function repeatedly(count, make) {
  while (--count > 0) make();
  return make();
}

export const rows = [
  copyRow('a 4 × 4 board, 50k times', 5e4, () => grid([4, 4], (r, c) => r ^ c)),
  copyRow('a 1,000 × 1,000 grid', 1, () => grid([1000, 1000], (r, c) => r ^ c)),
];
