import { element, on } from "../../../../../SharedKernel/Browser/dom";

const PAUSE_MS = 300;
const MARGIN = 8;
const card = Object.assign(element("div", "member-card panel stack"), { role: "tooltip" });
let request = new AbortController();
let timer = 0;

function soon(action: () => void): void {
  clearTimeout(timer);
  request.abort();
  request = new AbortController();
  timer = setTimeout(action, PAUSE_MS);
}

// A nicety, so a failure is not reported: the link itself still leads to the profile.
async function show(link: HTMLElement): Promise<void> {
  const html = await fetch(`${link.getAttribute("href")}?handler=Card`, { signal: request.signal })
    .then((response) => (response.ok ? response.text() : null))
    .catch(() => null);
  if (!html) return;
  card.innerHTML = html;
  document.querySelector("main")?.append(card);
  const { left, bottom } = link.getBoundingClientRect();
  card.style.left = `${Math.max(MARGIN, Math.min(left, document.documentElement.clientWidth - card.offsetWidth - MARGIN))}px`;
  card.style.top = `${bottom + scrollY + MARGIN}px`;
}

on("pointerover", "a[data-member]", (link, { pointerType }) => pointerType === "mouse" && soon(() => show(link)));
on("focusin", "a[data-member]:focus-visible", (link) => soon(() => show(link)));
on("pointerover", ".member-card", () => clearTimeout(timer));
on("pointerout", "a[data-member], .member-card", () => soon(() => card.remove()));
on("focusout", "a[data-member]", () => soon(() => card.remove()));
on("keydown", "body", (_, { key }) => key === "Escape" && card.remove());
