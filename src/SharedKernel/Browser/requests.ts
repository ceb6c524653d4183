import htmx from "htmx.org";
import { phrase, say } from "./toast";

Object.assign(htmx.config, {
  allowEval: false,
  allowScriptTags: false,
  includeIndicatorStyles: false,
  selfRequestsOnly: true,
  timeout: 30_000,
  // Back asks the server again, which fills forms and results from the address. Nothing stays in the browser's storage.
  historyCacheSize: 0,
  refreshOnHistoryMiss: true,
  // A 400 or a 409 carries the fragment that explains it.
  responseHandling: [
    { code: "204", swap: false },
    { code: "[23]..|400|409", swap: true },
    { code: "...", swap: false, error: true },
  ],
} satisfies Partial<typeof htmx.config>);

document.addEventListener("htmx:sendError", () => say(phrase("offline")));
document.addEventListener("htmx:timeout", () => say(phrase("offline")));
document.addEventListener("htmx:responseError", () => say(phrase("failed")));

/** For what htmx does not fetch. Says so when it fails, and then gives null, as it does when it is cancelled. */
export async function load<T>(
  url: string,
  read: (response: Response) => Promise<T>,
  signal: AbortSignal | null = null,
): Promise<T | null> {
  try {
    const response = await fetch(url, { signal });
    if (response.ok) return await read(response);
    say(phrase("failed"));
  } catch {
    if (!signal?.aborted) say(phrase("offline"));
  }
  return null;
}

export function loadJson<T>(url: string, signal: AbortSignal | null = null): Promise<T | null> {
  return load<T>(url, (response) => response.json(), signal);
}
