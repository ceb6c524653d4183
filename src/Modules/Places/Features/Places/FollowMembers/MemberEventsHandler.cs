using Marten;
using Unpopular.Accounts.Contracts;
using Unpopular.Places.DeletePlace;
using Unpopular.Places.ManagePhotos;
using Unpopular.Places.PreviewImport;
using Unpopular.Places.SuggestEdit;
using Unpopular.SharedKernel.Photos;
using Wolverine;

namespace Unpopular.Places.FollowMembers;

public static class MemberEventsHandler
{
    public static async Task Handle(MemberRenamed renamed, IDocumentSession session, CancellationToken cancellation)
    {
        var known = await session.LockContributorAsync(renamed.MemberId, cancellation);
        if (known is null || (known.Name is not null && known.NamedAt < renamed.At))
            session.Store(new Contributor(renamed.MemberId, renamed.Name, renamed.At));
    }

    public static async Task<OutgoingMessages> Handle(
        AccountDeleted deleted,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var memberId = deleted.MemberId;
        await session.LockContributorAsync(memberId, cancellation);
        session.Store(new Contributor(memberId, Name: null, NamedAt: default));
        session.DeleteWhere<Suggestion>(suggestion => suggestion.AuthorId == memberId);
        ImportDraft.DeleteAllOf(memberId, session);
        session.DeleteWhere<Upload>(upload => upload.OwnerId == memberId);
        OutgoingMessages messages =
        [
            .. (
                await session.Query<Upload>().Where(upload => upload.OwnerId == memberId).ToListAsync(cancellation)
            ).Select(upload => new DeletePhoto(upload.Photo.Stored!)),
        ];

        var ids = await session
            .Query<Place>()
            .Where(place => place.OwnerId == memberId)
            .Select(place => place.Id)
            .ToListAsync(cancellation);
        var places = await session.LockPlacesAsync(ids, cancellation);
        if (!deleted.KeepsContent)
        {
            var hosts = await session.LockPlacesAsync(
                await session.PlacesWithPhotosOfAsync(memberId, cancellation),
                cancellation
            );
            session.Store(
                hosts.Select(host =>
                    host with
                    {
                        Photos = [.. host.Photos.Where(photo => photo.AuthorId != memberId)],
                        HiddenPhotos = [.. host.HiddenPhotos.Where(hidden => hidden.Photo.AuthorId != memberId)],
                    }
                )
            );
            var moved = hosts
                .SelectMany(host => host.AllPhotos)
                .Where(photo => photo.AuthorId == memberId)
                .Select(photo => photo.Stored)
                .OfType<StoredPhoto>();
            return
            [
                .. messages,
                .. moved.Select(stored => new DeletePhoto(stored)),
                .. places.SelectMany(place => DeletePlaceHandler.Erase(place, session)),
            ];
        }

        var orphaned = await session
            .Query<Suggestion>()
            .Where(suggestion => suggestion.OwnerId == memberId)
            .ToListAsync(cancellation);
        session.Store(orphaned.Select(suggestion => suggestion with { OwnerId = null }));
        return [.. messages, session.SavePlaces(places.Select(place => place with { OwnerId = null }))];
    }
}
