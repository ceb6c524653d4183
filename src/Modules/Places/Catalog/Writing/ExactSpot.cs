namespace Unpopular.Places.Catalog;

/// <summary>What a fragile place keeps from the public.</summary>
/// <param name="Properties">Its custom properties are kept too, because they may hold coordinates.</param>
public sealed record ExactSpot(Position Position, string? Shape, double? Elevation, string? Properties)
{
    internal static ExactSpot Of(PlaceDetails details) =>
        new(details.Position, details.Shape, details.Elevation, details.Properties);

    internal PlaceDetails Onto(PlaceDetails details) =>
        details with
        {
            Position = Position,
            Shape = Shape,
            Elevation = Elevation,
            Properties = Properties,
        };
}
