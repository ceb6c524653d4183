using System.IO.Compression;
using Unpopular.Community.Discuss;
using Unpopular.Community.GetNotified;
using Unpopular.Community.KeepLists;
using Unpopular.Community.KeepNotes;
using Unpopular.Community.MarkPlaces;
using Unpopular.SharedKernel;

namespace Unpopular.Community.FollowModules;

internal sealed class CommunityData(IQuerySession session) : IPersonalData
{
    public async Task WriteAsync(Guid memberId, ZipArchive archive, CancellationToken cancellation)
    {
        await AddAsync("marks", session.Query<Mark>().Where(mark => mark.MemberId == memberId));
        await AddAsync("lists", session.Query<NamedList>().Where(list => list.OwnerId == memberId));
        await AddAsync("comments", session.Query<Comment>().Where(comment => comment.AuthorId == memberId));
        await AddAsync("votes", session.Query<Vote>().Where(vote => vote.MemberId == memberId));
        await AddAsync("notes", session.Query<Note>().Where(note => note.MemberId == memberId));
        await AddAsync(
            "notifications",
            session.Query<Notification>().Where(notification => notification.MemberId == memberId)
        );
        await AddAsync(
            "mail-preferences",
            session.Query<MailPreferences>().Where(preferences => preferences.Id == memberId)
        );

        async Task AddAsync<T>(string name, IQueryable<T> own)
            where T : notnull =>
            await archive.AddJsonAsync($"community/{name}.json", await own.ToListAsync(cancellation), cancellation);
    }
}
