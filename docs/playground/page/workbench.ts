// The code panel: which text is open, whether it may run, and where it is kept.
import textbook from 'generated:textbook';
import type { Address, Version } from '../scenes/address.js';
import { exercises, starterFor } from '../scenes/exercises.js';
import { $ } from './dom.js';
import { Editor } from './editor.js';
import { load, save } from './storage.js';

/** What a student has written, kept in this browser. */
interface Draft {
  text: string;
  /** Whether this text has come back from a run, and so may run again without a click. */
  ran: boolean;
  passed?: boolean;
}

/** An entry of the history keeps this, which tells a reload from an address that was sent. */
export interface Origin {
  /** The code that came in an address. It has a draft of its own, and replaces none. */
  shared?: string;
}

function loadDraft(key: string): Draft | undefined {
  const draft = load<Draft>('localStorage', key);
  return typeof draft?.text === 'string' ? draft : undefined;
}

export const hasPassed = (exercise: string): boolean =>
  Boolean(loadDraft(`${exercise} exercise`)?.passed);

const tabs = $('versions');

export class Workbench {
  readonly editor: Editor;
  version: Version = 'textbook';
  #algorithm = '';
  #shared?: string;
  #draft: Draft = { text: '', ran: false };

  constructor(on: { edit(): void; run(): void }) {
    const edit = (text: string) => {
      this.note({ text, ran: false });
      on.edit();
    };
    this.editor = new Editor($('editor'), { edit, run: on.run });
    $('reset').addEventListener('click', () => this.editor.replace(this.#original));
  }

  get origin(): Origin {
    return { shared: this.#shared };
  }

  /** The text, if it may run without a click. */
  get runnable(): string | undefined {
    const { text, ran } = this.#draft;
    return ran || text === textbook[this.#algorithm] ? text : undefined;
  }

  /** The text, if an address has to carry it. */
  get carried(): string | undefined {
    const { text } = this.#draft;
    return this.#shared === undefined && text === this.#original ? undefined : text;
  }

  get #key(): string {
    return [this.#algorithm, this.version, this.#shared ?? []].flat().join(' ');
  }

  get #original(): string {
    const text = textbook[this.#algorithm];
    return this.#shared ?? (this.version === 'exercise' ? starterFor(this.#algorithm, text) : text);
  }

  open(algorithm: string, version: Version, shared?: string): void {
    this.#algorithm = algorithm;
    this.version = version === 'exercise' && !exercises.has(algorithm) ? 'copy' : version;
    this.#shared = shared;
    const editable = this.version !== 'textbook';
    this.#draft = (editable && loadDraft(this.#key)) || { text: this.#original, ran: false };
    this.editor.open(this.#draft.text, editable);

    for (const tab of tabs.querySelectorAll('button'))
      tab.ariaPressed = String(shared === undefined && tab.value === this.version);
    $('exercise-tab').hidden = !exercises.has(algorithm);
    $('shared-note').hidden = shared === undefined || this.#draft.ran;
    $('tools').hidden = !editable;
  }

  openAddress({ fields, version, code }: Address, origin: Origin | null): void {
    this.open(fields.algorithm, version, origin?.shared);
    // Where nothing can be stored, the address is all that is left of a draft.
    const isDraft = origin ? loadDraft(this.#key) : code === this.#draft.text;
    if (code !== undefined && !isDraft) this.open(fields.algorithm, version, code);
  }

  /** Stores the draft, or what has become known of it. */
  note(change: Partial<Draft>): void {
    const draft = { ...this.#draft, ...change };
    // With nothing new, it must not replace what another tab has stored since.
    if (JSON.stringify(draft) !== JSON.stringify(this.#draft))
      save('localStorage', this.#key, draft);
    this.#draft = draft;
    if (draft.ran) $('shared-note').hidden = true;
  }
}
