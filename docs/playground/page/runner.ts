// Has a job done by a fresh worker in a sandboxed frame, and gives up on one that falls silent.
import script from 'generated:worker';
import type { Fault, Jobs, Message, Site } from '../scenes/types.js';
import { html } from './dom.js';

const SECONDS_TO_START = 30;
const SECONDS_OF_SILENCE = 4;

/** The worker gave no answer. */
export class Silence extends Error {
  readonly fault: Fault;

  constructor(message: string, site?: Site) {
    super(message);
    this.fault = { kind: 'endless', message, site };
  }
}

function openSandbox(): Promise<HTMLIFrameElement> {
  const attributes = { src: 'sandbox.html', sandbox: 'allow-scripts', hidden: '' };
  const frame = document.body.appendChild(html('iframe', attributes) as HTMLIFrameElement);
  return new Promise((resolve) => {
    frame.onload = () => {
      frame.contentWindow!.postMessage(script, '*');
      resolve(frame);
    };
  });
}

let sandbox = openSandbox();
let dropJob = (): void => {};

/** A frame may have died with its worker, so the next job gets another. */
function replaceSandbox(): void {
  void sandbox.then((frame) => frame.remove());
  sandbox = openSandbox();
}

/** The promise of the job at hand then never settles. */
export const cancel = (): void => dropJob();

/** Cancels the job before it. */
export function ask<J extends keyof Jobs>(
  job: J,
  ...args: Parameters<Jobs[J]>
): ReturnType<Jobs[J]> {
  cancel();
  const { port1, port2 } = new MessageChannel();
  const post = (order: unknown, ...ports: MessagePort[]) =>
    sandbox.then((frame) => frame.contentWindow?.postMessage(order, '*', ports));
  let timer: number, site: Site | undefined;
  dropJob = () => {
    clearTimeout(timer);
    port1.onmessage = null;
    port1.close();
    void post(null);
  };

  return new Promise<unknown>((resolve, reject) => {
    function allow(seconds: number, message: string): void {
      clearTimeout(timer);
      timer = setTimeout(() => {
        cancel();
        replaceSandbox();
        reject(new Silence(message, site));
      }, seconds * 1000);
    }
    port1.onmessage = ({ data }: MessageEvent<Message>) => {
      if ('answer' in data) resolve(data.answer);
      else if ('crash' in data) reject(new Silence(data.crash, site));
      else {
        site = data.reached ?? site;
        const message = `The code hung at or after this line, and was stopped after ${SECONDS_OF_SILENCE} seconds.`;
        return allow(SECONDS_OF_SILENCE, message);
      }
      cancel();
    };
    allow(SECONDS_TO_START, 'This browser did not start the worker that runs the code.');
    void post({ job, args }, port2);
  }) as ReturnType<Jobs[J]>;
}
