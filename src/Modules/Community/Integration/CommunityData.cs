using System.IO.Compression;
using System.Linq.Expressions;
using Unpopular.Community.Comments;
using Unpopular.Community.Lists;
using Unpopular.Community.Marks;
using Unpopular.Community.Notes;
using Unpopular.Community.Notifications;
using Unpopular.SharedKernel;

namespace Unpopular.Community.Integration;

/// <summary>Writes this module's part of a member's download of their data.</summary>
internal sealed class CommunityData(IQuerySession session) : IPersonalData
{
    public async Task WriteAsync(Guid memberId, ZipArchive archive, CancellationToken cancellation)
    {
        await AddAsync<Mark>("marks", mark => mark.MemberId == memberId);
        await AddAsync<NamedList>("lists", list => list.OwnerId == memberId);
        await AddAsync<Comment>("comments", comment => comment.AuthorId == memberId);
        await AddAsync<Vote>("votes", vote => vote.MemberId == memberId);
        await AddAsync<Note>("notes", note => note.MemberId == memberId);
        await AddAsync<Notification>("notifications", notification => notification.MemberId == memberId);
        await AddAsync<MailPreferences>("mail-preferences", preferences => preferences.Id == memberId);

        async Task AddAsync<TDocument>(string name, Expression<Func<TDocument, bool>> isOwn)
            where TDocument : notnull
        {
            var own = await session.Query<TDocument>().Where(isOwn).ToListAsync(cancellation);
            await archive.AddJsonAsync($"community/{name}.json", own, cancellation);
        }
    }
}
