using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Contracts;

namespace Unpopular.Places.Integration;

/// <summary>Describes places and photos for the moderators' pages, those in the bin too.</summary>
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
            var content = await FindStandingAsync(target, session, cancellation)
                ?? await FindInBinAsync(target, session, cancellation);
            if (content is not null)
                found[target] = content;
        }

        return new FoundContent(found);
    }

    private static async Task<Content?> FindStandingAsync(
        Target target,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        if (await session.PlaceIdOfAsync(target, cancellation) is not { } id)
            return null;

        var place = await session.LoadAsync<Place>(id, cancellation);
        if (place is null)
            return null;

        var shown = place.AsShown();
        return target.Type == TargetType.Photo ? DescribePhoto(shown, target) : DescribePlace(shown);
    }

    private static async Task<Content?> FindInBinAsync(
        Target target,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        if (target.Type == TargetType.Photo)
            return await FindBinnedPhotoAsync(target, session, cancellation);

        if (Digits.Parse(target.Id) is not { } id)
            return null;

        var binned = await session.LoadAsync<BinnedPlace>(id, cancellation);
        if (binned is null)
            return null;

        var withHiddenFiles = binned.Place with { IsHidden = true };
        var content = DescribePlace(withHiddenFiles.AsShown()).InBin(binned.Deletion);

        // A moderator can take the deletion over, so that the author cannot undo it.
        var isDeletedByAuthor = binned.Deletion.ById == binned.OwnerId;
        return isDeletedByAuthor ? content with { Measures = [Measure.Restore, Measure.Delete] } : content;
    }

    private static async Task<Content?> FindBinnedPhotoAsync(
        Target target,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var binned = await session.LoadAsync<BinnedPhoto>(target.Id, cancellation);
        if (binned is null)
            return null;

        var place = await session.LoadEvenFromBinAsync(binned.PlaceId, cancellation);
        if (place is null)
            return null;

        var content = DescribePhoto(place, binned.Photo.Hidden(), isHiddenItself: true);
        return content.InBin(binned.Deletion);
    }

    private static Content DescribePlace(Place place)
    {
        var cover = place.Photos.Count > 0 ? place.Photos[0] : null;
        var text = $"{place.Details.City}\n{place.Details.Description}";
        var content = Describe(place, place.Target, text, cover, isHiddenItself: place.IsHidden);
        return content with { MergePath = place.IsHidden ? null : PagePaths.Merge(place.Id) };
    }

    private static Content? DescribePhoto(Place place, Target target)
    {
        var hidden = place.HiddenPhotos.FirstOrDefault(one => one.Photo.Id == target.Id);
        var photo = hidden?.Photo.Hidden() ?? place.Photos.FirstOrDefault(one => one.Id == target.Id);
        return photo is null ? null : DescribePhoto(place, photo, isHiddenItself: hidden is not null);
    }

    private static Content DescribePhoto(Place place, Photo photo, bool isHiddenItself)
    {
        var content = Describe(place, photo.Target, $"{photo.Caption}\n{photo.Credit}", photo, isHiddenItself);
        return content with { AuthorId = place.AuthorOf(photo) };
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
