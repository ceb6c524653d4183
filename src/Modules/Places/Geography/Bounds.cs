namespace Unpopular.Places.Geography;

/// <summary>A box in degrees. When west is greater than east, it crosses the 180th meridian.</summary>
public readonly record struct Bounds(double West, double South, double East, double North)
{
    internal static readonly Bounds World = new(-180, -90, 180, 90);

    internal double Width => West <= East ? East - West : East - West + Degrees.FullCircle;

    /// <summary>Reads <c>west,south,east,north</c>, and gives null for anything that is not a box.</summary>
    internal static Bounds? Parse(string text)
    {
        if (Degrees.ParseList(text) is not [var west, var south, var east, var north])
            return null;

        var areCornersValid = new Position(south, west).IsValid && new Position(north, east).IsValid;
        if (!areCornersValid || south > north)
            return null;

        return new Bounds(west, south, east, north);
    }

    internal static Bounds Around(Position point) =>
        new(point.Longitude, point.Latitude, point.Longitude, point.Latitude);

    internal Bounds Including(Bounds other) =>
        new(
            Math.Min(West, other.West),
            Math.Min(South, other.South),
            Math.Max(East, other.East),
            Math.Max(North, other.North)
        );

    /// <summary>Writes every digit, so that a place on the edge stays inside.</summary>
    public override string ToString() => FormattableString.Invariant($"{West},{South},{East},{North}");
}
