import { clear as clearFiles } from "idb-keyval";

const PREFIX = "draft ";
const DAY_MS = 24 * 60 * 60 * 1000;

// The server keeps a draft's photos for as long.
const KEPT_MS = 14 * DAY_MS;

interface Stored<Content> {
  writer: string;
  savedAt: number;
  content: Content;
}

/** It is empty while no one is signed in. */
export const writer = document.querySelector<HTMLMetaElement>("meta[name=viewer]")?.content ?? "";

/** A tab has its own copy, so that two tabs with the same form keep two drafts. The other copy outlives the tab. */
function storages(): Storage[] {
  try {
    return [sessionStorage, localStorage];
  } catch {
    // The browser forbids storage, and the forms work without drafts.
    return [];
  }
}

function parse<Content>(text: string | null): Stored<Content> | null {
  try {
    return JSON.parse(text ?? "null");
  } catch {
    return null;
  }
}

export function readDraft<Content>(name: string): Content | null {
  for (const storage of storages()) {
    const stored = parse<Content>(storage.getItem(PREFIX + name));
    if (stored?.writer === writer) return stored.content;
  }
  return null;
}

export function writeDraft<Content>(name: string, content: Content): void {
  const stored: Stored<Content> = { writer, savedAt: Date.now(), content };
  for (const storage of storages()) {
    try {
      storage.setItem(PREFIX + name, JSON.stringify(stored));
    } catch {
      // The storage is full, and the text is still on the page.
    }
  }
}

export function dropDraft(name: string): void {
  for (const storage of storages()) storage.removeItem(PREFIX + name);
}

export function dropAllDrafts(): void {
  dropDraftsWhere(() => true);
  clearFiles().catch(() => {});
}

function dropDraftsWhere(mustGo: (stored: Stored<unknown>) => boolean): void {
  for (const storage of storages()) {
    for (const key of Object.keys(storage).filter((key) => key.startsWith(PREFIX))) {
      const stored = parse(storage.getItem(key));
      if (!stored || mustGo(stored)) storage.removeItem(key);
    }
  }
}

/** A draft waits through an ended sign-in, but not for long, and not once someone else has signed in. */
export function isStale(stored: { writer: string; savedAt: number }): boolean {
  const isAnothers = writer !== "" && stored.writer !== writer;
  return isAnothers || Date.now() - stored.savedAt > KEPT_MS;
}

dropDraftsWhere(isStale);
