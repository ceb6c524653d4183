import { on } from "../../../../../../SharedKernel/Browser/dom";

const TYPING_PAUSE_MS = 250;

const form = document.querySelector<HTMLFormElement>("form#filters");
let typingTimer = 0;

/** Makes htmx send the form, and replace the results. */
export function refilter(): void {
  clearTimeout(typingTimer);
  form?.dispatchEvent(new Event("refilter"));
}

export function closePanel(panel: HTMLDetailsElement): void {
  // The focus would be lost inside a closed panel.
  if (panel.contains(document.activeElement)) panel.querySelector("summary")?.focus();
  panel.open = false;
}

on("input", "#q", () => {
  clearTimeout(typingTimer);
  typingTimer = setTimeout(refilter, TYPING_PAUSE_MS);
});

on("change", "#filters [name]:not(#q), [form=filters]", refilter);

on("submit", "#filters", (filters) => {
  clearTimeout(typingTimer);
  for (const panel of filters.querySelectorAll<HTMLDetailsElement>("details[open]")) closePanel(panel);
});
