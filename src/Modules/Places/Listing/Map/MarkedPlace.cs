using System.Data.Common;

namespace Unpopular.Places.Listing;

internal sealed record MarkedPlace(long Id, string Title, Category Category, Kind? Kind)
{
    public static MarkedPlace Of(PlaceCard card) => new(card.Id, card.Title, card.Category, card.Kind);

    /// <summary>Reads the id, the title, the category and the kind from four columns in a row.</summary>
    public static MarkedPlace Read(DbDataReader row, int firstColumn) =>
        new(
            row.GetInt64(firstColumn),
            row.GetString(firstColumn + 1),
            WireName.Parse<Category>(row.GetString(firstColumn + 2))!.Value,
            row.IsDBNull(firstColumn + 3) ? null : WireName.Parse<Kind>(row.GetString(firstColumn + 3))
        );
}
