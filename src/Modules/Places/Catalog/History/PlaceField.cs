namespace Unpopular.Places.Catalog;

/// <summary>One field of a place, for comparing versions and carrying single changes between them.</summary>
/// <param name="Show">Gives its value in the reader's words.</param>
/// <param name="Copy">Gives the first details with this field from the second.</param>
internal sealed record PlaceField(
    string Name,
    Phrase Label,
    Func<PlaceDetails, string?> Show,
    Func<PlaceDetails, PlaceDetails, PlaceDetails> Copy
)
{
    public static readonly IReadOnlyList<PlaceField> All =
    [
        new("title", new("Име", "Title"), place => place.Title, (to, from) => to with { Title = from.Title }),
        new(
            "location",
            new("Позиция", "Position"),
            place => place.Position.ToDisplay(),
            (to, from) => to with { Position = from.Position, Elevation = from.Elevation }
        ),
        new(
            "shape",
            new("Пътека или площ", "Trail or area"),
            place => Outline.Describe(place.Shape),
            (to, from) => to with { Shape = from.Shape }
        ),
        new(
            "isFragile",
            new("Уязвимо място", "Fragile place"),
            place => place.IsFragile ? T("да", "yes") : T("не", "no"),
            (to, from) => to with { IsFragile = from.IsFragile }
        ),
        new(
            "description",
            new("Описание", "Description"),
            place => place.Description,
            (to, from) => to with { Description = from.Description }
        ),
        new("city", new("Населено място", "Town"), place => place.City, (to, from) => to with { City = from.City }),
        new(
            "category",
            new("Категория", "Category"),
            place => place.Category.Label(),
            (to, from) => to with { Category = from.Category }
        ),
        new(
            "kind",
            new("Вид", "Kind"),
            place => place.Kind?.Info().One.ToString(),
            (to, from) => to with { ChosenKind = from.ChosenKind, HasNoKind = from.HasNoKind }
        ),
        new("price", new("Цена", "Price"), place => place.Price?.Label(), (to, from) => to with { Price = from.Price }),
        new(
            "access",
            new("Достъп", "Access"),
            place => place.Access?.Label(),
            (to, from) => to with { Access = from.Access }
        ),
        new(
            "danger",
            new("Опасност", "Danger"),
            place => place.Danger?.Label(),
            (to, from) => to with { Danger = from.Danger }
        ),
        new(
            "properties",
            new("Други свойства", "Other properties"),
            place => place.Properties,
            (to, from) => to with { Properties = from.Properties }
        ),
    ];

    public static List<PlaceField> Changed(PlaceDetails before, PlaceDetails after) =>
        [.. All.Where(field => field.Differs(before, after))];

    /// <summary>Copies these fields from one version onto another, and leaves the rest as they are.</summary>
    public static PlaceDetails Carry(IEnumerable<PlaceField> fields, PlaceDetails from, PlaceDetails onto) =>
        fields.Aggregate(onto, (to, field) => field.Copy(to, from));

    /// <summary>It is true for the fields that a fragile place keeps from the public.</summary>
    public bool IsOfSpot => Name is "location" or "shape" or "properties";

    /// <summary>The field differs when copying it from one to the other would change something.</summary>
    public bool Differs(PlaceDetails one, PlaceDetails other) => Copy(one, other) != one;

    public Difference Between(PlaceDetails before, PlaceDetails after) =>
        new(Name, Label.ToString(), Show(before) ?? "", Show(after) ?? "");
}
