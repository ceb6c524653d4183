namespace Unpopular.Places.Shared;

/// <summary>A group of checkboxes for one repeatable parameter.</summary>
internal sealed record FilterChoices(string Name, string Legend, IReadOnlyList<FilterChoices.Checkbox> Checkboxes)
{
    public static IReadOnlyList<FilterChoices> GroupsFor(FilterQuery query) =>
        [
            Of<Kind>(query, "kind", T("Какво", "Kind"), kind => kind.Info().Many.ToString()),
            Of<Price>(query, "price", T("Цена", "Price"), Labels.Label),
            Of<Access>(query, "access", T("Достъп", "Access"), Labels.Label),
            Of<Danger>(query, "danger", T("Опасност", "Danger"), Labels.Label),
        ];

    private static FilterChoices Of<TEnum>(FilterQuery query, string name, string legend, Func<TEnum, string> labelOf)
        where TEnum : struct, Enum
    {
        var checkboxes = new List<Checkbox>();
        foreach (var choice in Enum.GetValues<TEnum>())
        {
            var value = choice.ToWireName();
            checkboxes.Add(new Checkbox(value, labelOf(choice), IsOn: query.Has(name, value)));
        }

        return new FilterChoices(name, legend, checkboxes);
    }

    public sealed record Checkbox(string Value, string Label, bool IsOn);
}
