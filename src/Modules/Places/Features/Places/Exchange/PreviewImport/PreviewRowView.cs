namespace Unpopular.Places.Exchange.PreviewImport;

/// <summary>A row of the preview as the page shows it.</summary>
internal sealed record PreviewRowView(PreviewRowJson Row)
{
    public Position Position => new(Row.Latitude, Row.Longitude);

    /// <summary>The row's marker on the map links here.</summary>
    public string Anchor => $"row-{Row.Number}";

    /// <summary>A row that is on the site already has no checkbox.</summary>
    public string? CheckboxId => Row.Published is null ? $"tick-{Row.Number}" : null;

    public string Facts
    {
        get
        {
            string?[] facts = [Row.Category.Label(), Row.City, Row.Shape, Position.ToDisplay()];
            return string.Join(" · ", facts.OfType<string>());
        }
    }

    public static string PathOf(LinkedPlaceJson place) => new Uri(place.Url).AbsolutePath;
}
