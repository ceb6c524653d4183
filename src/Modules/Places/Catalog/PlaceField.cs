using System.Text.Json.Serialization;
using Unpopular.Places.ManagePhotos;

namespace Unpopular.Places.Catalog;

/// <summary>One field of a place, for comparing versions and for carrying single changes from one to another.</summary>
/// <param name="Show">Its value in the reader's words.</param>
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

    public static PlaceDetails Carry(IEnumerable<PlaceField> fields, PlaceDetails from, PlaceDetails onto) =>
        fields.Aggregate(onto, (to, field) => field.Copy(to, from));

    /// <summary>A fragile place keeps it from the public.</summary>
    public bool IsOfSpot => Name is "location" or "shape" or "properties";

    public bool Differs(PlaceDetails a, PlaceDetails b) => Copy(a, b) != a;

    public Difference Between(PlaceDetails before, PlaceDetails after) =>
        new(Name, Label.ToString(), Show(before) ?? "", Show(after) ?? "");
}

/// <summary>How a field changed, in the reader's words.</summary>
internal sealed record Difference(string Field, string Label, string Before, string After)
{
    /// <summary>In a suggestion, set when the place has since been given a third value.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? ConflictsWith { get; init; }

    public static List<Difference> Between(Revision before, Revision after)
    {
        List<Difference> all =
        [
            .. PlaceField
                .Changed(before.Details, after.Details)
                .Select(field => field.Between(before.Details, after.Details)),
        ];
        // Numbered across both versions, so that a new order shows.
        List<string> ids = [.. before.Photos.Concat(after.Photos).Select(photo => photo.Id).Distinct()];
        string Show(Revision revision) =>
            string.Join(
                '\n',
                revision.Photos.Select(photo =>
                    string.Join(
                        " · ",
                        new[]
                        {
                            $"{T("Снимка", "Photo")} {ids.IndexOf(photo.Id) + 1}",
                            photo.Caption,
                            photo.Credit.Length > 0 ? $"© {photo.Credit}" : "",
                        }.Where(part => part.Length > 0)
                    )
                )
            );
        if (!before.Photos.Select(PhotoChoice.Of).SequenceEqual(after.Photos.Select(PhotoChoice.Of)))
            all.Add(new("photos", T("Снимки", "Photos"), Show(before), Show(after)));
        return all;
    }
}
