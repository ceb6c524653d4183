import htmx from "htmx.org";
import L from "leaflet";
import { element } from "../../../../../../SharedKernel/Browser/dom";
import { load, loadJson } from "../../../../../../SharedKernel/Browser/requests";
import { iconButton } from "./buttons";
import { type Box, formatBounds, parsePosition, toBounds } from "./geometry";
import { highlightFromCards, highlightFromMarker, type Shown } from "./highlight";
import { addMarker, type MarkerData, spot } from "./markers";
import { openPopup } from "./popups";

const CLOSEST_FIT_ZOOM = 12;
// Places that are nearer than this never come apart, so their cluster opens as cards.
const SAME_SPOT_METRES = 25;
const CARD_WIDTH = 264;

function filterState(): DOMStringMap {
  return document.getElementById("filter-state")?.dataset ?? {};
}

/** The filters of the results on the page, which are not those of a form that is still being filled. */
export function currentFilters(): URLSearchParams {
  const filters = new URLSearchParams(filterState().query);
  for (const name of ["sort", "limit"]) filters.delete(name);
  return filters;
}

/** Keeps the markers true to the page's filters and to the part of the map in view. */
export function followResults(map: L.Map): void {
  new Results(map).start();
}

class Results {
  private readonly shown = new Map<string, Shown>();
  private origin: L.Marker | null = null;
  private followed: string | null = null;
  // One request at a time: a later wish cancels the earlier.
  private viewRequest = new AbortController();
  private cardRequest = new AbortController();
  private isFitting = false;

  constructor(private readonly map: L.Map) {}

  start(): void {
    this.map.on("moveend", () => this.isFitting || this.showMarkers());
    this.map.on("click", () => this.cardRequest.abort());
    document.addEventListener("htmx:afterSettle", () => this.follow());
    highlightFromCards(this.shown);
    this.follow();
  }

  private async follow(): Promise<void> {
    const filters = currentFilters();
    if (`${filters}` === this.followed) return;
    this.followed = `${filters}`;
    this.cardRequest.abort();
    this.map.closePopup();
    this.origin?.remove();

    if (!filterState().refused) {
      const near = parsePosition(filters.get("near"));
      this.origin = near && spot(this.map, near, "origin", this.map.getContainer().dataset.origin ?? "");
      this.isFitting = true;
      const signal = this.nextViewRequest();
      const fit = await loadJson<{ bounds: Box | null }>(`/map/bounds?${filters}`, signal);
      if (signal.aborted) return;
      if (fit?.bounds) {
        this.map.fitBounds(toBounds(fit.bounds), {
          paddingTopLeft: [28, 28],
          paddingBottomRight: [56, 28],
          maxZoom: CLOSEST_FIT_ZOOM,
          animate: false,
        });
      }
    }
    this.isFitting = false;
    await this.showMarkers();
  }

  private async showMarkers(): Promise<void> {
    const signal = this.nextViewRequest();
    if (filterState().refused) return this.replaceMarkers([]);

    const query = currentFilters();
    query.set("view", formatBounds(this.map.getBounds().pad(0.1)));
    query.set("zoom", `${Math.floor(this.map.getZoom() + 0.25)}`);
    const markers = await loadJson<{ items: MarkerData[] }>(`/map/markers?${query}`, signal);
    if (markers) this.replaceMarkers(markers.items);
  }

  // A marker that stays is left alone, and so keeps the focus.
  private replaceMarkers(items: MarkerData[]): void {
    const wanted = new Map(items.map((data) => [JSON.stringify([data.place, data.count, data.bounds]), data]));
    for (const [key, { marker }] of this.shown) {
      if (wanted.has(key)) continue;
      if (marker.getElement() === document.activeElement) this.map.getContainer().focus({ preventScroll: true });
      marker.remove();
      this.shown.delete(key);
    }
    for (const [key, data] of wanted) {
      if (this.shown.has(key)) continue;
      const shown = { data, marker: addMarker(this.map, data, (button) => this.open(data, button)) };
      highlightFromMarker(shown);
      this.shown.set(key, shown);
    }
  }

  private async open(data: MarkerData, button: HTMLElement): Promise<void> {
    const bounds = toBounds(data.bounds);
    const canComeApart = bounds.getSouthWest().distanceTo(bounds.getNorthEast()) > SAME_SPOT_METRES;
    if (canComeApart && this.map.getZoom() < this.map.getMaxZoom()) {
      const zoom = this.map.getBoundsZoom(bounds, false, L.point(96, 96));
      this.map.setView(bounds.getCenter(), Math.max(zoom, this.map.getZoom() + 1));
      return;
    }

    this.cardRequest.abort();
    this.cardRequest = new AbortController();
    const query = currentFilters();
    query.set("bbox", formatBounds(bounds));
    button.ariaBusy = "true";
    const html = await load(`/map/cards?${query}`, (response) => response.text(), this.cardRequest.signal);
    button.ariaBusy = null;
    if (html === null) return;

    const cards = element("div", "marker-cards");
    cards.innerHTML = html;
    cards.append(iconButton("x", this.map.getContainer().dataset.close ?? "", () => this.map.closePopup()));
    this.map.eachLayer((layer) => layer.closeTooltip());
    const options = { offset: L.point(0, -10), minWidth: CARD_WIDTH, maxWidth: CARD_WIDTH };
    openPopup(this.map, L.latLng(data.latitude, data.longitude), cards, button, options);
    htmx.process(cards);
  }

  private nextViewRequest(): AbortSignal {
    this.viewRequest.abort();
    this.viewRequest = new AbortController();
    return this.viewRequest.signal;
  }
}
