import L from "leaflet";
import { element } from "../../../../../../SharedKernel/Browser/dom";
import { loadJson } from "../../../../../../SharedKernel/Browser/requests";

interface Town {
  bg: string;
  en: string;
  latitude: number;
  longitude: number;
  isCapital: boolean;
}

interface Outline {
  /** Each area is a list of rings. */
  areas: L.LatLngTuple[][][];
  towns: Town[];
}

const PANE = "outline";
const OVER_THE_AREAS = 1000;

// The stylesheet names more towns as the detail rises.
const MEDIUM_DETAIL_ZOOM = 6.75;
const HIGH_DETAIL_ZOOM = 8;

/**
 * Adds the tiles, over the built-in outline. Calls back once if no tiles are set, or if none of the first view's
 * arrive.
 */
export function addGround(map: L.Map, onNoTiles: () => void): void {
  const { tiles, outline = "" } = map.getContainer().dataset;
  map.attributionControl.setPrefix(false);
  addOutline(map, outline);

  if (tiles) addTiles(map, tiles, onNoTiles);
  else onNoTiles();
}

function addTiles(map: L.Map, url: string, onNoTiles: () => void): void {
  const tiles = L.tileLayer(url, { attribution: creditHtml(map), maxZoom: map.getMaxZoom() });
  let hasAnyArrived = false;
  tiles.once("tileload", () => {
    hasAnyArrived = true;
  });
  tiles.once("load", () => {
    if (!hasAnyArrived) onNoTiles();
  });
  tiles.addTo(map);
}

// Leaflet takes the credit as HTML, so the texts pass through an element, which escapes them.
function creditHtml(map: L.Map): string {
  const { attribution, contributors = "" } = map.getContainer().dataset;
  if (attribution) return element("span", "", attribution).innerHTML;

  const link = element("a", "", contributors);
  link.href = "https://www.openstreetmap.org/copyright";
  return element("span", "", "© ", link).innerHTML;
}

async function addOutline(map: L.Map, url: string): Promise<void> {
  const outline = await loadJson<Outline>(url);
  if (!outline) return;

  map.createPane(PANE);

  // The padding draws a whole view beyond each edge, so that dragging uncovers no blank.
  const renderer = L.svg({ pane: PANE, padding: 1 });
  for (const area of outline.areas) L.polygon(area, { renderer, interactive: false }).addTo(map);
  for (const town of outline.towns) addTown(map, town);

  const showDetail = () => {
    map.getContainer().dataset.detail = detailAt(map.getZoom());
  };
  map.on("zoomend", showDetail);
  showDetail();
}

function addTown(map: L.Map, town: Town): void {
  const icon = L.divIcon({ className: town.isCapital ? "town is-capital" : "town", iconSize: [5, 5] });
  const options = { icon, pane: PANE, interactive: false, keyboard: false, zIndexOffset: OVER_THE_AREAS };
  const marker = L.marker([town.latitude, town.longitude], options).addTo(map);

  const name = document.documentElement.lang === "bg" ? town.bg : town.en;
  const dot = marker.getElement();
  dot?.setAttribute("data-name", name);
  dot?.setAttribute("aria-hidden", "true");
}

function detailAt(zoom: number): string {
  if (zoom < MEDIUM_DETAIL_ZOOM) return "low";
  if (zoom < HIGH_DETAIL_ZOOM) return "medium";
  return "high";
}
