namespace Unpopular.Places.Shared;

/// <summary>A part of a search that the closed form does not show. It stands as a chip that takes it off.</summary>
/// <param name="Without">The page's filters without this one.</param>
internal sealed record ActiveFilter(string Label, FilterQuery Without)
{
    /// <summary>Gives what was understood in the text, and then the other filters.</summary>
    public static IEnumerable<ActiveFilter> In(FilterQuery query, PlaceSearch? search) =>
        [.. Understood(query, search), .. Parameters(query)];

    /// <summary>
    /// Also gives the parts that need no chip, since they are in sight: the words and the categories.
    /// </summary>
    public static IEnumerable<ActiveFilter> PartsOf(FilterQuery query, PlaceSearch? search)
    {
        var words = search?.Question.Parts.Where(part => part.IsPlainWord) ?? [];
        var categories = query.Pairs.Where(pair => pair.Name == "category");
        return
        [
            .. In(query, search),
            .. words.Select(word => OfText(search!.Question.Text[word.Start..word.End], [word], query, search)),
            .. categories.Select(pair => new ActiveFilter(
                WireName.Parse<Category>(pair.Value)?.Label() ?? pair.Value,
                query.Without(pair.Name, pair.Value)
            )),
        ];
    }

    public static string RadiusLabel(string km) => T($"До {km} км", $"Within {km} km");

    private static IEnumerable<ActiveFilter> Understood(FilterQuery query, PlaceSearch? search)
    {
        if (search is null)
            yield break;

        var parts = search.Question.Parts;
        foreach (var kind in search.Question.Kinds)
            yield return OfText(kind.Info().Many.ToString(), parts.Where(part => part.Kind == kind), query, search);

        foreach (var part in parts.Where(part => part.Where is not null))
            yield return OfText(LabelOf(part.Where!), [part], query, search);
    }

    private static ActiveFilter OfText(
        string label,
        IEnumerable<QuestionPart> parts,
        FilterQuery query,
        PlaceSearch search
    )
    {
        var withoutText = query.Without("q", query["q"] ?? "");
        return new ActiveFilter(label, withoutText.With("q", search.Question.Without(parts)));
    }

    private static string LabelOf(Locality where) =>
        where switch
        {
            { Landscape: not null } => T($"{where.Label} (приблизително)", $"{where.Label} (approximately)"),
            { Province: not null } => where.Label.ToString(),
            _ => T($"Близо до {where.Label}", $"Near {where.Label}"),
        };

    private static IEnumerable<ActiveFilter> Parameters(FilterQuery query)
    {
        foreach (var (name, value) in query.Pairs)
        {
            if (LabelOf(name, value) is { } label)
                yield return new ActiveFilter(label, query.Without(name, value));
        }
    }

    /// <summary>Gives null for a parameter that needs no chip. A value that means nothing is shown as typed.</summary>
    private static string? LabelOf(string name, string value) =>
        name switch
        {
            "kind" => WireName.Parse<Kind>(value)?.Info().Many.ToString() ?? value,
            "price" => WireName.Parse<Price>(value)?.Label() ?? value,
            "access" => WireName.Parse<Access>(value)?.Label() ?? value,
            "danger" => WireName.Parse<Danger>(value)?.Label() ?? value,
            "city" => value,
            "province" => Province.Find(value)?.Title ?? value,
            "near" => T("Близо до ", "Near ") + OriginLabel(value),
            "radiusKm" => RadiusLabel(value),
            "author" => T($"От {value}", $"By {value}"),
            "collection" => T("Само от колекцията", "Only this collection"),
            "asTyped" => T("Точно както е написано", "Exactly as typed"),
            "bbox" => T("Част от картата", "Part of the map"),
            _ => null,
        };

    private static string OriginLabel(string near)
    {
        if (Position.Parse(near) is not { } point)
            return near;

        var town = Town.All.FirstOrDefault(one => one.Position == point);
        return town?.Label.ToString() ?? T("избраната точка", "the chosen point");
    }
}
