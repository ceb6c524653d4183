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
    ];

    private FilterQuery(IEnumerable<(string Name, string Value)> pairs) => Pairs = [.. pairs];

    public IReadOnlyList<(string Name, string Value)> Pairs { get; }

    public string? this[string name] => Pairs.FirstOrDefault(pair => pair.Name == name).Value;

    public static FilterQuery Of(HttpRequest request) =>
        new FilterQuery(
            Names
                .SelectMany(name =>
                    (
                        HttpMethods.IsPost(request.Method) && request.HasFormContentType
                            ? request.Form[name]
                            : request.Query[name]
                    ).Select(value => (name, Value: UserText.Tidy(value)))
                )
                .Where(pair => pair.Value.Length > 0)
                .Distinct()
        ).WithoutLooseRadius();

    public bool Has(string name, string value) =>
        Pairs.Any(pair => pair.Name == name && pair.Value.Equals(value, StringComparison.OrdinalIgnoreCase));

    public FilterQuery With(string name, string? value) =>
        value is null ? this : new(Pairs.Where(pair => pair.Name != name).Append((name, value)));

    public FilterQuery Without(string name, string value) =>
        new FilterQuery(
            Pairs.Where(pair => pair != (name, value) && !(name == "near" && pair == ("sort", "nearest")))
        ).WithoutLooseRadius();

    public QueryReader ToReader() =>
        new(
            new QueryCollection(
                Pairs
                    .GroupBy(pair => pair.Name, pair => pair.Value)
                    .ToDictionary(values => values.Key, values => new StringValues([.. values]))
            )
        );

    /// <summary>Empty, or a query string with its question mark.</summary>
    public override string ToString() =>
        QueryString.Create(Pairs.Select(pair => KeyValuePair.Create(pair.Name, (string?)pair.Value))).ToString();

    // The form sends its radius whether or not a starting point is chosen.
    private FilterQuery WithoutLooseRadius() =>
        this["near"] is null ? new(Pairs.Where(pair => pair.Name != "radiusKm")) : this;
}
