const SHOWN_MS = 6000;
const toast = document.getElementById("toast");
let hidingTimer = 0;

/** The layout carries these texts, in the reader's language. */
export function phrase(name: "offline" | "failed" | "copied" | "copyByHand" | "restored" | "discard"): string {
  return toast?.dataset[name] ?? "";
}

/** Shows a short message over the page for a few seconds. */
export function say(text: string): void {
  if (!toast) return;

  toast.textContent = text;
  clearTimeout(hidingTimer);
  hidingTimer = setTimeout(() => toast.replaceChildren(), SHOWN_MS);
}
