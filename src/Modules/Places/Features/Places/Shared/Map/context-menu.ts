import type L from "leaflet";
import { copy } from "../../../../../../SharedKernel/Browser/copy";
import { element, icon } from "../../../../../../SharedKernel/Browser/dom";
import { currentFilters } from "./filter-state";
import { POSITION_DECIMALS } from "./geometry";
import { openPopup } from "./popups";

function copyButton(map: L.Map, coordinates: string): HTMLElement {
  const button = element("button", "button", icon("copy"), map.getContainer().dataset.copyCoordinates ?? "");
  button.onclick = () => {
    copy(coordinates);
    map.closePopup();
  };
  return button;
}

function placesNearLink(map: L.Map, near: string): HTMLElement {
  // The filters on the kind of place still hold, but the click has just said where to look.
  const filters = currentFilters();
  for (const name of ["city", "province", "bbox"]) filters.delete(name);
  filters.set("near", near);

  const link = element("a", "button", icon("map-pin"), map.getContainer().dataset.placesNear ?? "");
  link.href = `/?${filters}`;
  return link;
}

function addPlaceLink(map: L.Map, coordinates: string): HTMLElement {
  const link = element("a", "button", icon("circle-plus"), map.getContainer().dataset.addHere ?? "");
  link.href = `/places/new?${new URLSearchParams({ location: coordinates })}`;
  return link;
}

/** The menu opens on a right-click, a long press, or the keyboard's menu key. */
export function addContextMenu(map: L.Map): void {
  map.on("contextmenu", ({ latlng }) => {
    const latitude = latlng.lat.toFixed(POSITION_DECIMALS);
    const longitude = latlng.wrap().lng.toFixed(POSITION_DECIMALS);
    const coordinates = `${latitude}, ${longitude}`;

    const menu = element(
      "div",
      "map-menu",
      element("p", "hint", coordinates),
      copyButton(map, coordinates),
      placesNearLink(map, `${latitude},${longitude}`),
      addPlaceLink(map, coordinates),
    );
    openPopup(map, latlng, menu, map.getContainer());
  });
}
