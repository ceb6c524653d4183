import htmx, { type HtmxResponseInfo } from "htmx.org";
import { phrase, say } from "./toast";

const TIMEOUT_MS = 30_000;

Object.assign(htmx.config, {
  allowEval: false,
  allowScriptTags: false,
  includeIndicatorStyles: false,
  selfRequestsOnly: true,
  timeout: TIMEOUT_MS,
  // No page stays in the browser's storage. Going back asks the server, which fills the forms from the address.
  historyCacheSize: 0,
  refreshOnHistoryMiss: true,
} satisfies Partial<typeof htmx.config>);

document.addEventListener("htmx:sendError", sayOffline);
document.addEventListener("htmx:timeout", sayOffline);
document.addEventListener("htmx:responseError", sayWhyItFailed);
document.addEventListener("htmx:beforeSwap", showRefusal);

function sayOffline(): void {
  say(phrase("offline"));
}

/** The server explains an error to htmx in plain text. Anything else, such as a proxy's page, is not shown. */
function sayWhyItFailed(event: Event): void {
  const { xhr } = responseOf(event);
  const isExplained = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
  say(isExplained ? xhr.responseText : phrase("failed"));
}

/** A page that refuses comes back with the reason in it. Any other error leaves the page, and what was typed, alone. */
function showRefusal(event: Event): void {
  const response = responseOf(event);
  const isRefusal = response.xhr.getResponseHeader("HX-Refusal");
  if (isRefusal) Object.assign(response, { shouldSwap: true, isError: false });
}

function responseOf(event: Event): HtmxResponseInfo {
  return (event as CustomEvent<HtmxResponseInfo>).detail;
}

/** Fetches what htmx does not. It gives null when it is cancelled or fails, and tells the visitor of a failure. */
export async function load<Content>(
  url: RequestInfo,
  read: (response: Response) => Promise<Content>,
  signal: AbortSignal | null = null,
): Promise<Content | null> {
  try {
    const response = await fetch(url, { signal });
    if (response.ok) return await read(response);

    say(phrase("failed"));
    return null;
  } catch {
    if (!signal?.aborted) sayOffline();
    return null;
  }
}

export function loadJson<Content>(url: RequestInfo, signal: AbortSignal | null = null): Promise<Content | null> {
  return load<Content>(url, (response) => response.json(), signal);
}
