using Unpopular.Moderation.Contracts;

namespace Unpopular.Places.Catalog;

/// <summary>A photo that someone other than its author has deleted, and that can still be brought back.</summary>
/// <param name="AuthorId">It is null for a photo without an author.</param>
/// <param name="Index">Its position among the place's photos, to which it returns.</param>
/// <param name="WasHidden">A photo that was hidden comes back hidden.</param>
public sealed record BinnedPhoto(
    string Id,
    long PlaceId,
    Guid? AuthorId,
    Photo Photo,
    int Index,
    bool WasHidden,
    Deletion Deletion
)
{
    /// <summary>Describes one of the place's photos, shown or hidden, as it goes into the bin.</summary>
    internal static BinnedPhoto Of(Place place, Photo photo, Deletion deletion)
    {
        var hidden = place.HiddenPhotos.FirstOrDefault(one => one.Photo.Id == photo.Id);
        var index = hidden?.Index ?? place.Photos.ToList().IndexOf(photo);
        return new(photo.Id, place.Id, place.AuthorOf(photo), photo, index, WasHidden: hidden is not null, deletion);
    }

    internal bool IsRestorableBy(Member member)
    {
        if (member.Id == AuthorId)
            return Deletion.IsUndoableByAuthor(member);

        return member.Id == Deletion.ById || member.Role >= Role.Moderator;
    }

    /// <summary>Gives the place with this photo back where it was.</summary>
    internal Place Onto(Place place)
    {
        var hidden = new HiddenPhoto(Photo, Index);
        return WasHidden ? place with { HiddenPhotos = [.. place.HiddenPhotos, hidden] } : place.WithShown(hidden);
    }
}
