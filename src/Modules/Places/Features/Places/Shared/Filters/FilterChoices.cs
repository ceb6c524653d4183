namespace Unpopular.Places.Shared;

/// <summary>A group of checkboxes for one repeatable parameter.</summary>
internal sealed record FilterChoices(
    string Name,
    string Legend,
    IReadOnlyList<(string Value, string Label, bool IsOn)> Options
)
{
    public static FilterChoices Of<TEnum>(FilterQuery query, string name, string legend, Func<TEnum, string> label)
        where TEnum : struct, Enum =>
        new(
            name,
            legend,
            [
                .. Enum.GetValues<TEnum>()
                    .Select(value => (value.ToWireName(), label(value), query.Has(name, value.ToWireName()))),
            ]
        );
}
