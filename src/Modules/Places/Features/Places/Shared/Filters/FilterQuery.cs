using Microsoft.Extensions.Primitives;

namespace Unpopular.Places.Shared;

/// <summary>
/// The filters in a page's address, as they were typed. The form is filled from these, so it keeps even a refused
/// value, and links are made by adding or dropping one.
/// </summary>
internal sealed class FilterQuery
{
    private static readonly string[] Names =
    [
        .. FilterParameters.All.Select(parameter => parameter.Name),
        "sort",
        "limit",
        "day",
        "widthKm",
        "from",
        "to",
    ];

    private FilterQuery(IEnumerable<Pair> pairs) => Pairs = [.. pairs];

    public IReadOnlyList<Pair> Pairs { get; }

    public bool IsEmpty => Pairs.Count == 0;

    /// <summary>Gives the first value of the parameter, or null when it has none.</summary>
    public string? this[string name] => Pairs.FirstOrDefault(pair => pair.Name == name).Value;

    /// <summary>Reads the posted form if there is one, and else the address. Blank values are left out.</summary>
    public static FilterQuery Of(HttpRequest request)
    {
        var isPostedForm = HttpMethods.IsPost(request.Method) && request.HasFormContentType;
        var pairs = new List<Pair>();
        foreach (var name in Names)
        {
            var values = isPostedForm ? request.Form[name] : request.Query[name];
            foreach (var value in values)
                pairs.Add(new Pair(name, UserText.Tidy(value)));
        }

        var filled = pairs.Where(pair => pair.Value.Length > 0).Distinct();
        return new FilterQuery(filled).WithoutLooseRadius();
    }

    public bool Has(string name, string value) =>
        Pairs.Any(pair => pair.Name == name && pair.Value.Equals(value, StringComparison.OrdinalIgnoreCase));

    /// <summary>Gives the parameter this one value. Null changes nothing.</summary>
    public FilterQuery With(string name, string? value)
    {
        if (value is null)
            return this;

        var others = Pairs.Where(pair => pair.Name != name);
        return new FilterQuery(others.Append(new Pair(name, value)));
    }

    /// <summary>Drops one value, and whatever makes no sense without it.</summary>
    public FilterQuery Without(string name, string value)
    {
        var kept = Pairs.Where(pair => pair != new Pair(name, value));
        if (name == "near")
            kept = kept.Where(pair => pair != new Pair("sort", "nearest"));
        return new FilterQuery(kept).WithoutLooseRadius();
    }

    public QueryReader ToReader()
    {
        var valuesByName = Pairs
            .GroupBy(pair => pair.Name, pair => pair.Value)
            .ToDictionary(values => values.Key, values => new StringValues([.. values]));
        return new QueryReader(new QueryCollection(valuesByName));
    }

    /// <summary>Gives a query string with its question mark, or an empty text when there are no filters.</summary>
    public override string ToString()
    {
        var parameters = Pairs.Select(pair => new KeyValuePair<string, string?>(pair.Name, pair.Value));
        return QueryString.Create(parameters).ToString();
    }

    // A radius means nothing without a starting point, but the form sends one anyway.
    private FilterQuery WithoutLooseRadius()
    {
        if (this["near"] is not null)
            return this;

        return new FilterQuery(Pairs.Where(pair => pair.Name != "radiusKm"));
    }

    public readonly record struct Pair(string Name, string Value);
}
