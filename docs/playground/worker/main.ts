// The worker does one job, and answers on a port that the code of a run cannot reach.
import type { Jobs, Message } from '../scenes/types.js';
import { jobs } from './jobs.js';

type Order = { job: keyof Jobs; args: [never, never] };

async function work({ data: { job, args }, ports: [port] }: MessageEvent<Order>): Promise<void> {
  const say: (message: Message) => void = port.postMessage.bind(port);
  try {
    say({ answer: await jobs((reached) => say({ reached }))[job](...args) });
  } catch (error) {
    say({ crash: String(error) });
  }
}

addEventListener('message', work, { once: true });
