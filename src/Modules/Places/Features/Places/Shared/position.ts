const OPTIONS: PositionOptions = { enableHighAccuracy: true, timeout: 15_000, maximumAge: 60_000 };

/** Gives null when the visitor refuses, or the device cannot tell where it is. */
export async function askPosition(): Promise<GeolocationCoordinates | null> {
  if (!navigator.geolocation) return null;

  return new Promise((resolve) => {
    navigator.geolocation.getCurrentPosition(
      (position) => resolve(position.coords),
      () => resolve(null),
      OPTIONS,
    );
  });
}
