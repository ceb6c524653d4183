import type L from "leaflet";
import { on } from "../../../../../../SharedKernel/Browser/dom";
import { parsePosition, toBounds } from "./geometry";
import type { MarkerData } from "./markers";

export interface ShownMarker {
  data: MarkerData;
  marker: L.Marker;
}

const CARDS = "#results .card";

// Cards carry their position rounded to six decimals.
const ROUNDING = 1e-6;

/** Tells whether the marker is that of the card's place, or a cluster around it. */
function standsFor({ place, bounds }: MarkerData, card: HTMLElement): boolean {
  if (place) return `${place.id}` === card.dataset.place;

  const position = parsePosition(card.dataset.position);
  if (!position) return false;

  return toBounds(bounds).intersects([
    [position.lat - ROUNDING, position.lng - ROUNDING],
    [position.lat + ROUNDING, position.lng + ROUNDING],
  ]);
}

function clearHighlights(): void {
  for (const lit of document.querySelectorAll(".is-highlighted")) lit.classList.remove("is-highlighted");
}

/** Pointing at a card lights up its marker, or else the cluster that holds it. */
export function highlightFromCards(shown: Map<string, ShownMarker>): void {
  function lightMarker(card: HTMLElement): void {
    const candidates = [...shown.values()].filter(({ data }) => standsFor(data, card));
    const chosen = candidates.find(({ data }) => data.place) ?? candidates[0];
    clearHighlights();
    chosen?.marker.getElement()?.classList.add("is-highlighted");
  }

  on("pointerover", CARDS, lightMarker);
  on("focusin", CARDS, lightMarker);
  on("pointerout", CARDS, clearHighlights);
  on("focusout", CARDS, clearHighlights);
}

/** Pointing at a marker lights up the cards of its places. */
export function highlightFromMarker({ data, marker }: ShownMarker): void {
  function lightCards(): void {
    clearHighlights();
    for (const card of document.querySelectorAll<HTMLElement>(CARDS)) {
      if (standsFor(data, card)) card.classList.add("is-highlighted");
    }
  }

  marker.on({ mouseover: lightCards, mouseout: clearHighlights, remove: clearHighlights });
  marker.getElement()?.addEventListener("focus", lightCards);
  marker.getElement()?.addEventListener("blur", clearHighlights);
}
