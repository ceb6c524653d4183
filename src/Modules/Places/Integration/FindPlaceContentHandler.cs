using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Contracts;

namespace Unpopular.Places.Integration;

/// <summary>Describes places and photos for the moderators' pages.</summary>
public static class FindPlaceContentHandler
{
    private const int PictureWidth = 480;

    public static async Task<FoundContent> Handle(
        FindPlaceContent query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var found = new Dictionary<Target, Content>();
        foreach (var target in query.Targets)
        {
            if (await session.PlaceIdOfAsync(target, cancellation) is not { } id)
                continue;

            var place = await session.LoadAsync<Place>(id, cancellation);
            if (place is null)
                continue;

            var shown = place.AsShown();
            found[target] = target.Type == TargetType.Photo ? DescribePhoto(shown, target) : DescribePlace(shown);
        }

        return new FoundContent(found);
    }

    private static Content DescribePlace(Place place)
    {
        var cover = place.Photos.Count > 0 ? place.Photos[0] : null;
        var text = $"{place.Details.City}\n{place.Details.Description}";
        return Describe(place, place.Target, text, cover, isHiddenItself: place.IsHidden);
    }

    private static Content DescribePhoto(Place place, Target target)
    {
        var hidden = place.HiddenPhotos.FirstOrDefault(one => one.Photo.Id == target.Id);
        var photo = hidden?.Photo.Hidden() ?? place.Photos.FirstOrDefault(one => one.Id == target.Id);
        var text = $"{photo?.Caption}\n{photo?.Credit}";

        var content = Describe(place, target, text, photo, isHiddenItself: hidden is not null);
        return content with { AuthorId = photo?.AuthorId ?? place.OwnerId };
    }

    private static Content Describe(Place place, Target target, string text, Photo? picture, bool isHiddenItself) =>
        new(
            target,
            place.Details.Title,
            text.Trim(),
            place.Path,
            place.OwnerId,
            IsHidden: isHiddenItself || place.IsHidden,
            Measures: [isHiddenItself ? Measure.Restore : Measure.Hide, Measure.Delete]
        )
        {
            Picture = picture?.Stored,
            PictureUrl = picture?.UrlAt(PictureWidth),
            EditPath = $"/places/{place.Id}/edit",
        };
}
