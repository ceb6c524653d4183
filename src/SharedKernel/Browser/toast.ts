const SHOWN_MS = 6000;
const toast = document.getElementById("toast");
let timer = 0;

/** The layout carries these texts, in the reader's language. */
export function phrase(name: "offline" | "failed" | "copied" | "copyByHand"): string {
  return toast?.dataset[name] ?? "";
}

export function say(text: string): void {
  if (!toast) return;
  toast.textContent = text;
  clearTimeout(timer);
  timer = setTimeout(() => toast.replaceChildren(), SHOWN_MS);
}
