import L from "leaflet";
import { element } from "../../../../../../SharedKernel/Browser/dom";
import { loadJson } from "../../../../../../SharedKernel/Browser/requests";

interface Outline {
  areas: L.LatLngTuple[][][];
  towns: { bg: string; en: string; latitude: number; longitude: number; isCapital: boolean }[];
}

const PANE = "outline";

/** The tiles, over the built-in outline. Calls back once if no tiles are set, or none of the first view's arrive. */
export function addGround(map: L.Map, withoutTiles: () => void): void {
  const { tiles, attribution, contributors = "", outline = "" } = map.getContainer().dataset;
  map.attributionControl.setPrefix(false);
  addOutline(map, outline);
  if (!tiles) {
    withoutTiles();
    return;
  }

  const link = Object.assign(element("a", "", contributors), { href: "https://www.openstreetmap.org/copyright" });
  const credit = attribution ? element("span", "", attribution) : element("span", "", "© ", link);
  let hasArrived = false;
  L.tileLayer(tiles, { attribution: credit.innerHTML, maxZoom: map.getMaxZoom() })
    .once("tileload", () => {
      hasArrived = true;
    })
    .once("load", () => hasArrived || withoutTiles())
    .addTo(map);
}

async function addOutline(map: L.Map, url: string): Promise<void> {
  const outline = await loadJson<Outline>(url);
  if (!outline) return;

  map.createPane(PANE);
  const renderer = L.svg({ pane: PANE, padding: 1 });
  for (const area of outline.areas) L.polygon(area, { renderer, interactive: false }).addTo(map);
  for (const town of outline.towns) {
    const icon = L.divIcon({ className: town.isCapital ? "town is-capital" : "town", iconSize: [5, 5] });
    const options = { icon, pane: PANE, interactive: false, keyboard: false, zIndexOffset: 1000 };
    const dot = L.marker([town.latitude, town.longitude], options).addTo(map).getElement();
    dot?.setAttribute("data-name", document.documentElement.lang === "bg" ? town.bg : town.en);
    dot?.setAttribute("aria-hidden", "true");
  }

  const showDetail = () => {
    map.getContainer().dataset.detail = map.getZoom() < 6.75 ? "low" : map.getZoom() < 8 ? "medium" : "high";
  };
  map.on("zoomend", showDetail);
  showDetail();
}
