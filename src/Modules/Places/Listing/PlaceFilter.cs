namespace Unpopular.Places.Listing;

/// <summary>Which places someone wants. The feed, the map and the API all read it from the same parameters.</summary>
internal sealed record PlaceFilter
{
    private const int LargestRadiusKm = 20_000;
    private const int LongestCity = 80;

    public string? Text { get; init; }

    public IReadOnlyList<Category> Categories { get; init; } = [];

    public IReadOnlyList<Price> Prices { get; init; } = [];

    public IReadOnlyList<Access> Accesses { get; init; } = [];

    public IReadOnlyList<Danger> Dangers { get; init; } = [];

    public string? City { get; init; }

    public Province? Province { get; init; }

    /// <summary>A member's exact name.</summary>
    public string? Author { get; init; }

    /// <summary>Only these places are wanted, such as those of a member's collection.</summary>
    public IReadOnlyList<long>? Ids { get; init; }

    public Guid? OwnerId { get; init; }

    public Position? Near { get; init; }

    public double? RadiusKm { get; init; }

    public Bounds? Box { get; init; }

    /// <summary>It is true when a place's <see cref="Facet"/> alone decides whether it matches.</summary>
    public bool IsOnlyFacets =>
        this is { Text: null, City: null, Author: null, Ids: null, OwnerId: null, RadiusKm: null, Box: null };

    public bool IsOnlyCategories =>
        this is { IsOnlyFacets: true, Prices: [], Accesses: [], Dangers: [], Province: null };

    public bool IsOnlyText => this with { Text = null } is { IsOnlyCategories: true, Categories: [] };

    public static PlaceFilter Read(QueryReader query)
    {
        var filter = new PlaceFilter
        {
            Text = query.Text("q"),
            Categories = query.Choices<Category>("category"),
            Prices = query.Choices<Price>("price"),
            Accesses = query.Choices<Access>("access"),
            Dangers = query.Choices<Danger>("danger"),
            City = query.Text("city", LongestCity),
            Province = query.Parsed("province", Province.Find, ExpectedProvince),
            Near = query.Parsed("near", Position.Parse, ExpectedPosition),
            RadiusKm = query.Parsed("radiusKm", ParseRadius, ExpectedRadius),
            Author = query.Text("author"),
            Box = ReadBox(query, "bbox"),
        };
        if (filter.RadiusKm is not null && !query.Has("near"))
            query.Refuse("radiusKm", T("Важи само заедно с near.", "Works only together with near."));
        return filter;
    }

    public static Bounds? ReadBox(QueryReader query, string name) => query.Parsed(name, Bounds.Parse, ExpectedBox);

    private static double? ParseRadius(string text)
    {
        var km = Degrees.Parse(text);
        return km is > 0 and <= LargestRadiusKm ? km : null;
    }

    private static string ExpectedProvince() =>
        T(
            "област като burgas, sofia-city или Велико Търново",
            "a province such as burgas, sofia-city or Veliko Tarnovo"
        );

    private static string ExpectedPosition() =>
        T("ширина и дължина като 42.6977,23.3219", "a latitude and a longitude such as 42.6977,23.3219");

    private static string ExpectedRadius() =>
        T($"число над 0, най-много {LargestRadiusKm}", $"a number above 0 and up to {LargestRadiusKm}");

    private static string ExpectedBox() =>
        T(
            "запад,юг,изток,север в градуси, като 23.2,42.6,23.5,42.8",
            "west,south,east,north in degrees, such as 23.2,42.6,23.5,42.8"
        );
}
