namespace Unpopular.Places.Formats;

/// <param name="Swapped">The text gave the longitude first: only this order lies in the region.</param>
internal sealed record ParsedLocation(double Latitude, double Longitude, bool Swapped)
{
    public Position ToPosition() => new(Latitude, Longitude);
}
