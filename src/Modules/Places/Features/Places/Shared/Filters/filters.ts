import { on } from "../../../../../../SharedKernel/Browser/dom";

const TYPING_PAUSE_MS = 250;
const form = document.querySelector<HTMLFormElement>("form#filters");
let timer = 0;

export function refilter(): void {
  clearTimeout(timer);
  form?.dispatchEvent(new Event("refilter"));
}

on("input", "#q", () => {
  clearTimeout(timer);
  timer = setTimeout(refilter, TYPING_PAUSE_MS);
});

on("change", "#filters [name]:not(#q), [form=filters]", refilter);

on("submit", "#filters", (filters) => {
  clearTimeout(timer);
  for (const panel of filters.querySelectorAll<HTMLDetailsElement>("details[open]")) closePanel(panel);
});

export function closePanel(panel: HTMLDetailsElement): void {
  if (panel.contains(document.activeElement)) panel.querySelector("summary")?.focus();
  panel.open = false;
}
