import { element, on } from "../../../../../SharedKernel/Browser/dom";

// The pause lets a pointer pass over a name without opening the card, and travel from the name into the open card.
const PAUSE_MS = 300;
const MARGIN_PX = 8;

const card = element("div", "member-card panel stack");
card.role = "tooltip";

let request = new AbortController();
let timer = 0;

/** Runs the action after the pause, in place of any action or request that is still pending. */
function schedule(action: () => void): void {
  clearTimeout(timer);
  request.abort();
  request = new AbortController();
  timer = setTimeout(action, PAUSE_MS);
}

/** A failure gives null and is not reported, since the link itself still leads to the profile. */
async function fetchCard(link: HTMLElement): Promise<string | null> {
  try {
    const response = await fetch(`${link.getAttribute("href")}?handler=Card`, { signal: request.signal });
    return response.ok ? await response.text() : null;
  } catch {
    return null;
  }
}

/** Puts the card under the link, and keeps it within the window's width. */
function placeUnder(link: HTMLElement): void {
  const { left, bottom } = link.getBoundingClientRect();
  const greatestLeft = document.documentElement.clientWidth - card.offsetWidth - MARGIN_PX;
  const fittingLeft = Math.max(MARGIN_PX, Math.min(left, greatestLeft));

  card.style.left = `${fittingLeft}px`;
  card.style.top = `${bottom + scrollY + MARGIN_PX}px`;
}

async function show(link: HTMLElement): Promise<void> {
  const html = await fetchCard(link);
  if (!html) return;

  card.innerHTML = html;
  document.querySelector("main")?.append(card);
  placeUnder(link);
}

function showSoon(link: HTMLElement): void {
  schedule(() => show(link));
}

function hideSoon(): void {
  schedule(() => card.remove());
}

on("pointerover", "a[data-member]", (link, event) => {
  if (event.pointerType === "mouse") showSoon(link);
});
on("focusin", "a[data-member]:focus-visible", showSoon);

// The card stays open while the pointer is on it.
on("pointerover", ".member-card", () => clearTimeout(timer));

on("pointerout", "a[data-member], .member-card", hideSoon);
on("focusout", "a[data-member]", hideSoon);
on("keydown", "body", (_body, event) => {
  if (event.key === "Escape") card.remove();
});
