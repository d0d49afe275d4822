// Three threads joined by shared channels: one counts, one squares, and the main one sums.
// A SharedChannel blocks, so each stage is an ordinary sync algorithm.
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { accumulate, copy, counting, EOF, transform } from 'halfopen';
import { chanReader, chanWriter, SharedChannel } from 'halfopen/node';

const stages = {
  count(numbers) {
    copy(counting(1), counting(1001), chanWriter(numbers));
    numbers.close();
  },
  square(numbers, squares) {
    transform(chanReader(numbers), EOF, chanWriter(squares), (n) => n * n);
    squares.close();
  },
};

if (isMainThread) {
  const [numbers, squares] = [new SharedChannel(64), new SharedChannel(64)];
  const handles = [numbers.handle, squares.handle];
  for (const stage in stages) new Worker(import.meta.filename, { workerData: { stage, handles } });
  console.log(accumulate(chanReader(squares), EOF, 0));
} else {
  stages[workerData.stage](...workerData.handles.map((handle) => SharedChannel.from(handle)));
}
