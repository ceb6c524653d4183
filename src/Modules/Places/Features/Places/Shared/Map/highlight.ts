import type L from "leaflet";
import { on } from "../../../../../../SharedKernel/Browser/dom";
import { parsePosition, toBounds } from "./geometry";
import type { MarkerData } from "./markers";

export interface Shown {
  data: MarkerData;
  marker: L.Marker;
}

const CARDS = "#results .card";
// Cards carry their position rounded to six decimals.
const ROUNDING = 1e-6;

function holds({ place, bounds }: MarkerData, card: HTMLElement): boolean {
  if (place) return `${place.id}` === card.dataset.place;
  const position = parsePosition(card.dataset.position);
  return (
    !!position &&
    toBounds(bounds).intersects([
      [position.lat - ROUNDING, position.lng - ROUNDING],
      [position.lat + ROUNDING, position.lng + ROUNDING],
    ])
  );
}

function highlight(elements: Iterable<HTMLElement | undefined>): void {
  for (const lit of document.querySelectorAll(".is-highlighted")) lit.classList.remove("is-highlighted");
  for (const chosen of elements) chosen?.classList.add("is-highlighted");
}

/** Pointing at a card lights up its marker, or the cluster that holds it. */
export function highlightFromCards(shown: Map<string, Shown>): void {
  const light = (card: HTMLElement) => {
    const found = [...shown.values()].filter(({ data }) => holds(data, card));
    highlight([(found.find(({ data }) => data.place) ?? found[0])?.marker.getElement()]);
  };
  on("pointerover", CARDS, light);
  on("focusin", CARDS, light);
  on("pointerout", CARDS, () => highlight([]));
  on("focusout", CARDS, () => highlight([]));
}

/** Pointing at a marker lights up the cards of its places. */
export function highlightFromMarker({ data, marker }: Shown): void {
  const light = () => highlight([...document.querySelectorAll<HTMLElement>(CARDS)].filter((card) => holds(data, card)));
  marker.on({ mouseover: light, mouseout: () => highlight([]), remove: () => highlight([]) });
  marker.getElement()?.addEventListener("focus", light);
  marker.getElement()?.addEventListener("blur", () => highlight([]));
}
