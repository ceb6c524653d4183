import type L from "leaflet";
import { copy } from "../../../../../../SharedKernel/Browser/copy";
import { element, icon } from "../../../../../../SharedKernel/Browser/dom";
import { openPopup } from "./popups";
import { currentFilters } from "./results";

/** Opens on a right-click, a long press, or the keyboard's menu key. */
export function addContextMenu(map: L.Map): void {
  const frame = map.getContainer();
  map.on("contextmenu", ({ latlng }) => {
    const [latitude, longitude] = [latlng.lat.toFixed(5), latlng.wrap().lng.toFixed(5)];
    const coordinates = `${latitude}, ${longitude}`;

    const copyButton = element("button", "button", icon("copy"), frame.dataset.copyCoordinates ?? "");
    copyButton.onclick = () => {
      copy(coordinates);
      map.closePopup();
    };

    // The kind of place still matters; where to look is what the click has just said.
    const filters = currentFilters();
    for (const name of ["city", "province", "bbox", "sort"]) filters.delete(name);
    filters.set("near", `${latitude},${longitude}`);
    const nearLink = element("a", "button", icon("map-pin"), frame.dataset.placesNear ?? "");
    nearLink.href = `/?${filters}`;

    const addLink = element("a", "button", icon("circle-plus"), frame.dataset.addHere ?? "");
    addLink.href = `/places/new?${new URLSearchParams({ location: coordinates })}`;

    const menu = element("div", "map-menu", element("p", "hint", coordinates), copyButton, nearLink, addLink);
    openPopup(map, latlng, menu, frame, {});
  });
}
