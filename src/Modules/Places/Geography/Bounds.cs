namespace Unpopular.Places.Geography;

/// <summary>A box in degrees. When west is greater than east, it crosses the 180th meridian.</summary>
public readonly record struct Bounds(double West, double South, double East, double North)
{
    internal static readonly Bounds World = new(-180, -90, 180, 90);

    internal double Width => West <= East ? East - West : East - West + 360;

    internal static Bounds? Parse(string text) =>
        Degrees.ParseList(text) is [var west, var south, var east, var north]
        && new Position(south, west).IsValid
        && new Position(north, east).IsValid
        && south <= north
            ? new(west, south, east, north)
            : null;

    internal static Bounds Around(Position point) =>
        new(point.Longitude, point.Latitude, point.Longitude, point.Latitude);

    internal Bounds Including(Bounds other) =>
        new(
            Math.Min(West, other.West),
            Math.Min(South, other.South),
            Math.Max(East, other.East),
            Math.Max(North, other.North)
        );

    /// <summary>With every digit, so that a place on the edge stays inside.</summary>
    public override string ToString() => FormattableString.Invariant($"{West},{South},{East},{North}");
}
