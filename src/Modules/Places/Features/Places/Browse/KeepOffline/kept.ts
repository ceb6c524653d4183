/** Each kept collection is one cache, named "kept VIEWER NAME", that holds its page and all that the page needs. */
export interface Kept {
  cacheName: string;
  /** It is empty for a collection that was kept while signed out. */
  viewer: string;
  name: string;
}

/** The page at this path lists what is kept. */
export const INDEX_PATH = "/offline";

export function keptPathOf(name: string): string {
  return `${INDEX_PATH}/${name}`;
}

export function cacheNameOf(viewer: string, name: string): string {
  return `kept ${viewer} ${name}`;
}

/** Gives undefined for the page about a fault, which does not know who reads it. */
export function viewerOf(page: Document): string | undefined {
  return page.querySelector<HTMLMetaElement>("meta[name=viewer]")?.content;
}

export async function allKept(): Promise<Kept[]> {
  const all: Kept[] = [];
  for (const cacheName of await caches.keys()) {
    const [kind, viewer = "", name = ""] = cacheName.split(" ");
    if (kind === "kept") all.push({ cacheName, viewer, name });
  }
  return all;
}

export async function htmlOf({ cacheName, name }: Kept): Promise<string> {
  const page = await caches.match(keptPathOf(name), { cacheName, ignoreVary: true });
  return page ? page.text() : "";
}
