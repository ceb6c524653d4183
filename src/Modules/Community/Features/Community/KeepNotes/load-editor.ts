// Trix is large, so it is fetched when the note is opened. Until then, or if that fails, the textarea works.
const form = document.querySelector<HTMLFormElement>("form[data-note]");
const panel = form?.closest("details");

async function start(): Promise<void> {
  if (!form || !panel?.open) return;
  panel.removeEventListener("toggle", start);
  // Trix adds a few styles of its own, which the page's policy admits by this nonce.
  document.head.append(
    Object.assign(document.createElement("meta"), { name: "trix-csp-nonce", content: form.dataset.nonce }),
  );
  const editor = await import("./editor").catch(() => null);
  editor?.replaceTextarea(form);
}

panel?.addEventListener("toggle", start);
start();

export {};
