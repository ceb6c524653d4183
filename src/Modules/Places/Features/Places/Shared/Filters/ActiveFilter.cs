namespace Unpopular.Places.Shared;

/// <summary>A filter that is on but not visible in the closed form. It is shown as a chip that turns it off.</summary>
/// <param name="Without">The page's filters without this one.</param>
internal sealed record ActiveFilter(string Label, FilterQuery Without)
{
    public static IEnumerable<ActiveFilter> In(FilterQuery query)
    {
        foreach (var (name, value) in query.Pairs)
        {
            if (LabelOf(name, value) is { } label)
                yield return new ActiveFilter(label, query.Without(name, value));
        }
    }

    public static string OriginLabel(string near)
    {
        var town = Town.At(Position.Parse(near));
        return town?.Label.ToString() ?? T("избраната точка", "the chosen point");
    }

    public static string RadiusLabel(string km) => T($"До {km} км", $"Within {km} km");

    /// <summary>Gives null for a parameter that needs no chip. A value that means nothing is shown as typed.</summary>
    private static string? LabelOf(string name, string value) =>
        name switch
        {
            "price" => WireName.Parse<Price>(value)?.Label() ?? value,
            "access" => WireName.Parse<Access>(value)?.Label() ?? value,
            "danger" => WireName.Parse<Danger>(value)?.Label() ?? value,
            "city" => value,
            "province" => Province.Find(value)?.Title ?? value,
            "near" => T("Близо до ", "Near ") + OriginLabel(value),
            "radiusKm" => RadiusLabel(value),
            "author" => T($"От {value}", $"By {value}"),
            "collection" => T("Само от колекцията", "Only this collection"),
            "bbox" => T("Част от картата", "Part of the map"),
            _ => null,
        };
}
