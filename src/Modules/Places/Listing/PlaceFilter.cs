using Marten;

namespace Unpopular.Places.Listing;

/// <summary>Which places someone wants. The feed, the map and the API all read it from the same parameters.</summary>
internal sealed record PlaceFilter
{
    private const int LargestRadiusKm = 20_000;
    private const int LongestCity = 80;

    public PlaceSearch? Search { get; init; }

    public IReadOnlyList<Kind> Kinds { get; init; } = [];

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

    /// <summary>Only the places in this landscape or province are wanted.</summary>
    public Locality? Area { get; init; }

    public Bounds? Box { get; init; }

    /// <summary>It is true when a place's <see cref="Facet"/> alone decides whether it matches.</summary>
    public bool IsOnlyFacets =>
        this
            is {
                Search: null,
                Kinds: [],
                Area: null,
                City: null,
                Author: null,
                Ids: null,
                OwnerId: null,
                RadiusKm: null,
                Box: null
            };

    public bool IsOnlyCategories =>
        this is { IsOnlyFacets: true, Prices: [], Accesses: [], Dangers: [], Province: null };

    public bool IsOnlyText => this with { Search = null } is { IsOnlyCategories: true, Categories: [] };

    public static PlaceFilter Read(QueryReader query, Region region)
    {
        var near = query.Parsed("near", text => ParseNear(text, region), ExpectedPosition);
        var filter = new PlaceFilter
        {
            Search = ReadSearch(query, region),
            Kinds = query.Choices<Kind>("kind"),
            Categories = query.Choices<Category>("category"),
            Prices = query.Choices<Price>("price"),
            Accesses = query.Choices<Access>("access"),
            Dangers = query.Choices<Danger>("danger"),
            City = query.Text("city", LongestCity),
            Province = query.Parsed("province", Province.Find, ExpectedProvince),
            Near = near?.Position,
            RadiusKm = query.Parsed("radiusKm", ParseRadius, ExpectedRadius),
            Author = query.Text("author"),
            Box = ReadBox(query, "bbox"),
        };
        if (filter.RadiusKm is not null && !query.Has("near"))
            query.Refuse("radiusKm", T("Важи само заедно с near.", "Works only together with near."));
        // An area has no one point to measure a radius from.
        return near is { IsArea: true } ? filter with { Area = near, RadiusKm = null } : filter;
    }

    /// <summary>Gives the filter with its search corrected and widened, as far as that is needed.</summary>
    public async Task<PlaceFilter> SettleAsync(IQuerySession session, CancellationToken cancellation)
    {
        if (Search is not { Region: { } region, IsSettled: false })
            return this;

        var meant = await new TypoCorrection(session, region).InterpretAsync(Search, cancellation);
        var widened = await SearchWidening.WidenAsync(meant, this, session, cancellation);
        return this with { Search = widened with { IsSettled = true } };
    }

    public static Bounds? ReadBox(QueryReader query, string name) => query.Parsed(name, Bounds.Parse, ExpectedBox);

    private static PlaceSearch? ReadSearch(QueryReader query, Region region)
    {
        var isLiteral = query.Flag("asTyped");
        if (query.Text("q") is not { } text)
            return null;

        return isLiteral ? PlaceSearch.Literal(text) : PlaceSearch.Of(text, region);
    }

    private static Locality? ParseNear(string text, Region region) =>
        Position.Parse(text) is { } point ? Locality.At(point) : region.Gazetteer.Find(text);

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
        T(
            "познато селище или ширина и дължина като 42.6977,23.3219",
            "a known settlement, or a latitude and a longitude such as 42.6977,23.3219"
        );

    private static string ExpectedRadius() =>
        T($"число над 0, най-много {LargestRadiusKm}", $"a number above 0 and up to {LargestRadiusKm}");

    private static string ExpectedBox() =>
        T(
            "запад,юг,изток,север в градуси, като 23.2,42.6,23.5,42.8",
            "west,south,east,north in degrees, such as 23.2,42.6,23.5,42.8"
        );
}
