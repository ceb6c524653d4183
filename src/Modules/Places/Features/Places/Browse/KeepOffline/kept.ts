/** Each kept collection is one cache, named "kept VIEWER NAME", that holds its page and all that the page needs. */
interface Kept {
  cache: string;
  viewer: string;
  name: string;
}

export const INDEX = "/offline";

export function pathOf(name: string): string {
  return `${INDEX}/${name}`;
}

export function cacheOf(viewer: string, name: string): string {
  return `kept ${viewer} ${name}`;
}

export async function allKept(): Promise<Kept[]> {
  return (await caches.keys()).flatMap((cache) => {
    const [kind, viewer = "", name = ""] = cache.split(" ");
    return kind === "kept" ? [{ cache, viewer, name }] : [];
  });
}

export async function textOf({ cache, name }: Kept): Promise<string> {
  return (await (await caches.match(pathOf(name), { cacheName: cache, ignoreVary: true }))?.text()) ?? "";
}
