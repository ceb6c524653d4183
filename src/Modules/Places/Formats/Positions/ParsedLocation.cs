using System.Text.Json.Serialization;

namespace Unpopular.Places.Formats;

/// <param name="Swapped">The text gave the longitude first: only this order lies in the region.</param>
internal sealed record ParsedLocation(double Latitude, double Longitude, bool Swapped)
{
    /// <summary>Present when the text named a settlement or an area, whose middle this is.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Name { get; init; }

    public Position ToPosition() => new(Latitude, Longitude);
}
