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
        await AddCommentsAsync(memberId, archive, cancellation);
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

    public async Task<Holdings> CountAsync(Guid memberId, CancellationToken cancellation)
    {
        var comments = await session.Query<Comment>().CountAsync(one => one.AuthorId == memberId, cancellation);
        var lists = await session.Query<NamedList>().CountAsync(one => one.OwnerId == memberId, cancellation);
        var notes = await session
            .Query<Note>()
            .CountAsync(one => one.MemberId == memberId && one.Text != "", cancellation);
        var marks = await session.Query<Mark>().CountAsync(one => one.MemberId == memberId, cancellation);

        return new Holdings(
            Private:
            [
                new("notes", T("Лични бележки", "Private notes"), notes),
                new("lists", T("Списъци", "Lists"), lists),
                new("marks", T("Харесани, запазени и посетени места", "Liked, saved and visited places"), marks),
            ],
            Published: [new("comments", T("Коментари", "Comments"), comments)]
        );
    }

    private async Task AddCommentsAsync(Guid memberId, ZipArchive archive, CancellationToken cancellation)
    {
        var comments = await session.Query<Comment>().Where(one => one.AuthorId == memberId).ToListAsync(cancellation);

        // An author is not told which moderator has deleted a comment.
        var withoutDeleter = comments.Select(comment => comment with { Binned = null });
        await archive.AddJsonAsync("community/comments.json", withoutDeleter, cancellation);
    }
}
