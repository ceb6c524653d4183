namespace Unpopular.Places.Geography;

/// <summary>
/// Somewhere that a person can name: a settlement, a landscape, a province, or a point that they paste.
/// </summary>
/// <param name="Label">It tells a settlement from its namesakes, and can be looked up again.</param>
internal sealed record Locality(Phrase Label, Position Position)
{
    public Town? Town { get; init; }

    public Landscape? Landscape { get; init; }

    public Province? Province { get; init; }

    /// <summary>Places lie in an area, and only near anything else.</summary>
    public bool IsArea => Landscape is not null || Province is not null;

    public static Locality Of(Landscape landscape) => new(landscape.Name, landscape.Centre) { Landscape = landscape };

    public static Locality Of(Province province) =>
        new(province.FullName, Outline.PinOf(province.Area.Shape)) { Province = province };

    public static Locality At(Position point) => new(new Phrase(point.ToDisplay(), point.ToDisplay()), point);
}
