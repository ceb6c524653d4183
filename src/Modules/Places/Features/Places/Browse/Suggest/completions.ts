import { type Choice, Combobox } from "../../../../../../SharedKernel/Browser/combobox";
import { on } from "../../../../../../SharedKernel/Browser/dom";

interface Completion extends Choice {
  type: keyof typeof ICONS;
}

const ICONS = { kind: "binoculars", settlement: "signpost", area: "map", place: "map-pin" };

// Coordinates and links are no names.
const NO_NAME = /\d|:\/\//;

async function complete(field: HTMLInputElement, signal: AbortSignal): Promise<Choice[]> {
  const onlyWhere = field.dataset.complete === "where";
  if (onlyWhere && NO_NAME.test(field.value)) return [];

  const query = new URLSearchParams({ q: field.value, onlyWhere: `${onlyWhere}` });
  const headers = { "Accept-Language": document.documentElement.lang };
  const response = await fetch(`/api/v1/completions?${query}`, { signal, headers });
  const { items = [] }: { items?: Completion[] } = await response.json();
  return items.map((item) => ({ ...item, icon: ICONS[item.type] }));
}

// A field becomes a combobox when it is first used, which also covers those that htmx brings later.
on("focusin", "input[data-complete]:not([role=combobox])", (field) => {
  if (field instanceof HTMLInputElement) new Combobox(field, (signal) => complete(field, signal)).start();
});
