// What a student has written, kept in this browser.

export interface Draft {
  text: string;
  /** Whether this text has come back from a run, and so may run again without a click. */
  ran: boolean;
  passed?: boolean;
}

const PREFIX = 'halfopen playground: ';

/** For a browser whose storage is full or switched off. */
const unsaved = new Map<string, Draft>();

export function loadDraft(key: string): Draft | undefined {
  try {
    const draft = unsaved.get(key) ?? JSON.parse(localStorage.getItem(PREFIX + key)!);
    return typeof draft?.text === 'string' ? draft : undefined;
  } catch {
    return undefined;
  }
}

export function saveDraft(key: string, draft: Draft): void {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(draft));
    unsaved.delete(key);
  } catch {
    unsaved.set(key, draft);
  }
}
