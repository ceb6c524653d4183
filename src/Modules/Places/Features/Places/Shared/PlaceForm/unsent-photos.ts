import { del, entries, get, set } from "idb-keyval";
import { isStale, writer } from "../../../../../../SharedKernel/Browser/draft-store";

/** A photo stays on the device until the server has it, so that a reload or a lost signal does not cost it. */
interface UnsentPhoto {
  file: File;
  writer: string;
  savedAt: number;
}

/** A browser may forbid storage or have no room. A photo then lasts only as long as the page. */
async function attempt<Answer>(use: () => Promise<Answer>): Promise<Answer | undefined> {
  try {
    return await use();
  } catch {
    return undefined;
  }
}

/** Gives the key by which the draft names the photo. */
export function keepUnsent(file: File): string {
  const key = crypto.getRandomValues(new Uint32Array(2)).join("-");
  const photo: UnsentPhoto = { file, writer, savedAt: Date.now() };
  attempt(() => set(key, photo));
  return key;
}

export async function readUnsent(key: string): Promise<File | undefined> {
  const photo = await attempt(() => get<UnsentPhoto>(key));
  return photo?.file;
}

export function forget(key: string): void {
  attempt(() => del(key));
}

export async function forgetStale(): Promise<void> {
  const all = await attempt(() => entries<string, UnsentPhoto>());
  for (const [key, photo] of all ?? []) {
    if (isStale(photo)) forget(key);
  }
}
