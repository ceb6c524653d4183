using Unpopular.Places.Contracts;
using Unpopular.Places.Shared;

namespace Unpopular.Places.Browse.KeepOffline;

/// <summary>What the kept page shows of a place. It leaves out the shape, which can be large.</summary>
internal sealed record KeptPlace(PlaceSummary Summary, Position Position, Category Category, Kind? Kind)
{
    public required string Description { get; init; }

    /// <summary>It is one line with the town, the labels, and the length of the shape.</summary>
    public required string Facts { get; init; }

    /// <summary>The position of a fragile place is only the centre of its circle.</summary>
    public required bool IsFragile { get; init; }

    public required Photo? Cover { get; init; }

    public long Id => Summary.Id;

    public string Title => Summary.Title;

    public StillMarker Marker => StillMarker.Of(Position, new MarkedPlace(Id, Title, Category, Kind), $"#place-{Id}");

    public static KeptPlace Of(Place place)
    {
        var details = place.Details;
        return new KeptPlace(place.Summary, details.Position, details.Category, details.Kind)
        {
            Description = details.Description,
            Facts = FactsOf(details),
            IsFragile = details.IsFragile,
            Cover = place.Photos is [var cover, ..] ? cover : null,
        };
    }

    private static string FactsOf(PlaceDetails details)
    {
        string?[] facts =
        [
            details.City,
            details.Price?.Label(),
            details.Access?.Label(),
            details.Danger?.Label(),
            Outline.Describe(details.Shape),
        ];
        return string.Join(" · ", facts.OfType<string>());
    }
}
