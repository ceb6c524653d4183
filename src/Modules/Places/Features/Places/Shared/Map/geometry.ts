import L from "leaflet";

export interface Box {
  west: number;
  south: number;
  east: number;
  north: number;
}

export const WORLD: Box = { west: -180, south: -90, east: 180, north: 90 };

/** Five decimals of a degree are about a metre. */
export const POSITION_DECIMALS = 5;

export function toBounds({ west, south, east, north }: Box): L.LatLngBounds {
  return L.latLngBounds([south, west], [north, east]);
}

/** Reads "lat,lon", and gives null for anything else. */
export function parsePosition(text: string | null | undefined): L.LatLng | null {
  const numbers = (text ?? "").split(",").map(Number.parseFloat);
  const [latitude = Number.NaN, longitude = Number.NaN] = numbers;
  if (!Number.isFinite(latitude) || !Number.isFinite(longitude)) return null;

  return L.latLng(latitude, longitude);
}

/** Reads "west,south,east,north". Without a text it gives the whole world. */
export function parseBounds(text: string | undefined): L.LatLngBounds {
  const numbers = text?.split(",").map(Number) ?? [];
  const [west = WORLD.west, south = WORLD.south, east = WORLD.east, north = WORLD.north] = numbers;
  return toBounds({ west, south, east, north });
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** Writes "west,south,east,north", and cuts off what lies beyond the globe. */
export function formatBounds(bounds: L.LatLngBounds): string {
  const west = clamp(bounds.getWest(), WORLD.west, WORLD.east);
  const south = clamp(bounds.getSouth(), WORLD.south, WORLD.north);
  const east = clamp(bounds.getEast(), WORLD.west, WORLD.east);
  const north = clamp(bounds.getNorth(), WORLD.south, WORLD.north);
  return `${west},${south},${east},${north}`;
}
