import L from "leaflet";

export interface Box {
  west: number;
  south: number;
  east: number;
  north: number;
}

export function toBounds({ west, south, east, north }: Box): L.LatLngBounds {
  return L.latLngBounds([south, west], [north, east]);
}

/** Reads "lat,lon". */
export function parsePosition(text: string | null | undefined): L.LatLng | null {
  const [latitude = Number.NaN, longitude = Number.NaN] = (text ?? "").split(",").map(Number.parseFloat);
  return Number.isFinite(latitude + longitude) ? L.latLng(latitude, longitude) : null;
}

/** Reads "west,south,east,north". */
export function parseBounds(text: string | undefined): L.LatLngBounds {
  const [west = -180, south = -90, east = 180, north = 90] = text?.split(",").map(Number) ?? [];
  return toBounds({ west, south, east, north });
}

/** Writes "west,south,east,north", cut to the globe. */
export function formatBounds(bounds: L.LatLngBounds): string {
  const clamp = (degrees: number, most: number) => Math.max(-most, Math.min(most, degrees));
  return [
    clamp(bounds.getWest(), 180),
    clamp(bounds.getSouth(), 90),
    clamp(bounds.getEast(), 180),
    clamp(bounds.getNorth(), 90),
  ].join();
}
