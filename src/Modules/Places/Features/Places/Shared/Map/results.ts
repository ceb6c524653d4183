import htmx from "htmx.org";
import L from "leaflet";
import { element } from "../../../../../../SharedKernel/Browser/dom";
import { load, loadJson } from "../../../../../../SharedKernel/Browser/requests";
import { iconButton } from "./buttons";
import { areFiltersRefused, currentFilters } from "./filter-state";
import { type Box, formatBounds, parsePosition, toBounds } from "./geometry";
import { highlightFromCards, highlightFromMarker, type ShownMarker } from "./highlight";
import { addDot, addMarker, type MarkerData } from "./markers";
import { openPopup } from "./popups";

// The wider padding on the right keeps markers clear of the map's buttons.
const FIT_OPTIONS: L.FitBoundsOptions = {
  paddingTopLeft: [28, 28],
  paddingBottomRight: [56, 28],
  maxZoom: 12,
  animate: false,
};

// Markers are loaded this share of the view beyond each edge, so that a short pan finds them there.
const VIEW_MARGIN = 0.1;

// The map zooms by quarters and the server by whole levels. A quarter under a level already counts as that level.
const ZOOM_ALLOWANCE = 0.25;

// Places that are nearer than this never come apart, so their cluster opens as cards.
const SAME_SPOT_METRES = 25;
const CLUSTER_PADDING = L.point(96, 96);
const CARD_WIDTH = 264;

/** Keeps the markers true to the page's filters and to the part of the map in view. */
export function followResults(map: L.Map): void {
  new Results(map).start();
}

function keyOf({ place, count, bounds }: MarkerData): string {
  return JSON.stringify([place, count, bounds]);
}

class Results {
  private readonly shown = new Map<string, ShownMarker>();
  private origin: L.Marker | null = null;
  private followedFilters: string | null = null;

  // While the map is being fitted to new filters, its moves load no markers.
  private isFitting = false;

  // Only one request of each kind runs at a time. A later one cancels the earlier.
  private viewRequest = new AbortController();
  private cardRequest = new AbortController();

  constructor(private readonly map: L.Map) {}

  start(): void {
    this.map.on("moveend", () => {
      if (!this.isFitting) this.showMarkers();
    });
    this.map.on("click", () => this.cardRequest.abort());
    document.addEventListener("htmx:afterSettle", () => this.followFilters());
    highlightFromCards(this.shown);
    this.followFilters();
  }

  private async followFilters(): Promise<void> {
    const filters = currentFilters();
    if (filters.toString() === this.followedFilters) return;

    this.followedFilters = filters.toString();
    this.cardRequest.abort();
    this.map.closePopup();
    this.origin?.remove();

    if (!areFiltersRefused()) {
      this.showOrigin(filters);
      this.isFitting = true;
      const signal = this.nextViewRequest();
      const fit = await loadJson<{ bounds: Box | null }>(`/map/bounds?${filters}`, signal);

      // Newer filters have come meanwhile, and their call does the rest.
      if (signal.aborted) return;
      if (fit?.bounds) this.map.fitBounds(toBounds(fit.bounds), FIT_OPTIONS);
    }

    this.isFitting = false;
    await this.showMarkers();
  }

  private showOrigin(filters: URLSearchParams): void {
    const near = parsePosition(filters.get("near"));
    const label = this.map.getContainer().dataset.origin ?? "";
    this.origin = near ? addDot(this.map, near, "origin", label) : null;
  }

  private async showMarkers(): Promise<void> {
    const signal = this.nextViewRequest();
    if (areFiltersRefused()) {
      this.replaceMarkers([]);
      return;
    }

    const view = this.map.getBounds().pad(VIEW_MARGIN);
    const zoom = Math.floor(this.map.getZoom() + ZOOM_ALLOWANCE);
    const query = currentFilters();
    query.set("view", formatBounds(view));
    query.set("zoom", `${zoom}`);

    const markers = await loadJson<{ items: MarkerData[] }>(`/map/markers?${query}`, signal);
    if (markers) this.replaceMarkers(markers.items);
  }

  // A marker that stays is left alone, and so keeps the focus.
  private replaceMarkers(items: MarkerData[]): void {
    const wanted = new Map(items.map((data) => [keyOf(data), data]));
    for (const [key, { marker }] of this.shown) {
      if (!wanted.has(key)) this.remove(key, marker);
    }
    for (const [key, data] of wanted) {
      if (!this.shown.has(key)) this.add(key, data);
    }
  }

  private add(key: string, data: MarkerData): void {
    const marker = addMarker(this.map, data, (button) => this.open(data, button));
    highlightFromMarker({ data, marker });
    this.shown.set(key, { data, marker });
  }

  private remove(key: string, marker: L.Marker): void {
    const hasFocus = marker.getElement() === document.activeElement;
    if (hasFocus) this.map.getContainer().focus({ preventScroll: true });

    marker.remove();
    this.shown.delete(key);
  }

  private open(data: MarkerData, button: HTMLElement): void {
    const bounds = toBounds(data.bounds);
    const canComeApart = bounds.getSouthWest().distanceTo(bounds.getNorthEast()) > SAME_SPOT_METRES;
    const canZoomIn = this.map.getZoom() < this.map.getMaxZoom();
    if (canComeApart && canZoomIn) this.zoomInto(bounds);
    else this.openCards(data, button);
  }

  private zoomInto(bounds: L.LatLngBounds): void {
    const fittingZoom = this.map.getBoundsZoom(bounds, false, CLUSTER_PADDING);
    const nextZoom = this.map.getZoom() + 1;
    this.map.setView(bounds.getCenter(), Math.max(fittingZoom, nextZoom));
  }

  private async openCards(data: MarkerData, button: HTMLElement): Promise<void> {
    button.ariaBusy = "true";
    const html = await this.loadCards(data.bounds);
    button.ariaBusy = null;
    if (html === null) return;

    const closeLabel = this.map.getContainer().dataset.close ?? "";
    const cards = element("div", "marker-cards");
    cards.innerHTML = html;
    cards.append(iconButton("x", closeLabel, () => this.map.closePopup()));

    this.map.eachLayer((layer) => layer.closeTooltip());
    const options = { offset: L.point(0, -10), minWidth: CARD_WIDTH, maxWidth: CARD_WIDTH };
    openPopup(this.map, L.latLng(data.latitude, data.longitude), cards, button, options);
    htmx.process(cards);
  }

  private loadCards(box: Box): Promise<string | null> {
    this.cardRequest.abort();
    this.cardRequest = new AbortController();

    const query = currentFilters();
    query.set("bbox", formatBounds(toBounds(box)));
    return load(`/map/cards?${query}`, (response) => response.text(), this.cardRequest.signal);
  }

  private nextViewRequest(): AbortSignal {
    this.viewRequest.abort();
    this.viewRequest = new AbortController();
    return this.viewRequest.signal;
  }
}
