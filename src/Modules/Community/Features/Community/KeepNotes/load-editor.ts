import { readDraft } from "../../../../../SharedKernel/Browser/draft-store";

// Trix is large, so it is fetched when the note is opened. Until then, or if that fails, the textarea works.
const form = document.querySelector<HTMLFormElement>("form[data-note]");
const panel = form?.closest("details");

// Trix adds a few styles of its own, which the page's policy admits by this nonce.
function announceNonce(nonce: string): void {
  const meta = document.createElement("meta");
  meta.name = "trix-csp-nonce";
  meta.content = nonce;
  document.head.append(meta);
}

async function loadOnceOpen(): Promise<void> {
  if (!form || !panel?.open) return;

  panel.removeEventListener("toggle", loadOnceOpen);
  announceNonce(form.dataset.nonce ?? "");

  const editor = await import("./editor").catch(() => null);
  editor?.replaceTextarea(form);
}

if (panel && readDraft(form?.dataset.draft ?? "")) panel.open = true;
panel?.addEventListener("toggle", loadOnceOpen);
loadOnceOpen();
