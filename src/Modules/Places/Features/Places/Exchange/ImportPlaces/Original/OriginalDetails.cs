using Unpopular.SharedKernel.Original;

namespace Unpopular.Places.Exchange.ImportPlaces;

/// <summary>
/// Reads what the original site says about a place. Its places and its suggestions have the same columns. It numbered
/// its choices, and any other number means that none was made.
/// </summary>
internal static class OriginalDetails
{
    public static Result<PlaceDetails> Read(DumpRow values, Region region)
    {
        var location = LocationParser.Parse(values["placelocation"], region, "placelocation");
        if (location.IsRefused)
            return location.Refusal;

        var details = new PlaceDetails(values["title"] ?? "", location.Value.ToPosition())
        {
            Description = values["description"] ?? "",
            City = values["city"],
            Category = CategoryOf(values.Number("category")),
            Price = PriceOf(values.Number("price")),
            Access = AccessOf(values.Number("accessibility")),
            Danger = DangerOf(values.Number("dangerous")),
        }.Tidied();

        if (Refusal.Of(details.Errors(region)) is { } invalid)
            return invalid;
        return details;
    }

    private static Category CategoryOf(long? code) =>
        code switch
        {
            1 => Category.Building,
            2 => Category.View,
            3 => Category.Nature,
            4 => Category.Art,
            5 => Category.Venue,
            _ => Category.Other,
        };

    private static Price? PriceOf(long? code) =>
        code switch
        {
            1 => Price.Free,
            2 => Price.Low,
            3 => Price.Medium,
            4 => Price.High,
            _ => null,
        };

    private static Access? AccessOf(long? code) =>
        code switch
        {
            2 => Access.Wheelchair,
            3 => Access.Easy,
            4 => Access.Moderate,
            5 => Access.Hard,
            _ => null,
        };

    private static Danger? DangerOf(long? code) =>
        code switch
        {
            1 => Danger.None,
            2 => Danger.Low,
            3 => Danger.Medium,
            4 => Danger.High,
            _ => null,
        };
}
