import htmx, { type HtmxResponseInfo } from "htmx.org";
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
} satisfies Partial<typeof htmx.config>);

document.addEventListener("htmx:sendError", () => say(phrase("offline")));
document.addEventListener("htmx:timeout", () => say(phrase("offline")));
document.addEventListener("htmx:responseError", (event) => {
  const { xhr } = (event as CustomEvent<HtmxResponseInfo>).detail;
  say(xhr.getResponseHeader("Content-Type")?.startsWith("text/plain") ? xhr.responseText : phrase("failed"));
});

// A page that refuses comes back with the reason in it. Any other error leaves the page, and what was typed, alone.
document.addEventListener("htmx:beforeSwap", (event) => {
  const { detail } = event as CustomEvent<HtmxResponseInfo>;
  if (detail.xhr.getResponseHeader("HX-Refusal")) Object.assign(detail, { shouldSwap: true, isError: false });
});

/** For what htmx does not fetch. Says so when it fails, and then gives null, as it does when it is cancelled. */
export async function load<T>(
  url: RequestInfo,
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

export function loadJson<T>(url: RequestInfo, signal: AbortSignal | null = null): Promise<T | null> {
  return load<T>(url, (response) => response.json(), signal);
}
