// Keeps JSON in the browser's storage, or until the page closes if that is full or switched off.

type Area = 'localStorage' | 'sessionStorage';

const PREFIX = 'halfopen playground: ';
const unsaved = new Map<string, unknown>();

export function load<T>(area: Area, key: string): T | undefined {
  try {
    return unsaved.get(key) ?? JSON.parse(window[area].getItem(PREFIX + key)!) ?? undefined;
  } catch {
    return undefined;
  }
}

export function save(area: Area, key: string, value: unknown): void {
  try {
    window[area].setItem(PREFIX + key, JSON.stringify(value));
    unsaved.delete(key);
  } catch {
    unsaved.set(key, value);
  }
}
