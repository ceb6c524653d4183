namespace Unpopular.Places.Formats;

/// <summary>Holds two numbers as they were read from a text, or says why there are none.</summary>
/// <param name="IsOrderCertain">The text named the hemispheres, which tell the latitude from the longitude.</param>
internal sealed record PositionReading(Position Position, bool IsOrderCertain, string? Problem = null)
{
    public static PositionReading Failed(string problem) => new(Position: default, IsOrderCertain: false, problem);
}
