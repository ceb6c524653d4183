using System.Text.RegularExpressions;

namespace Unpopular.Tests.Faults;

/// <summary>
/// Kills lose nothing that was acknowledged. A write whose answer was lost is there wholly or not at all.
/// </summary>
public sealed class KillTests(KilledSite site) : IClassFixture<KilledSite>
{
    [Fact]
    public void Writes_went_on_between_the_kills() =>
        Assert.InRange(site.AcknowledgedLikes.Count, KilledSite.Kills * KilledSite.LeastLikesPerKill, int.MaxValue);

    [Fact]
    public async Task Every_acknowledged_place_is_listed()
    {
        var listed = await CountAsync($"places.listing where id in ({string.Join(',', site.AcknowledgedPlaces)})");

        Assert.Equal(site.AcknowledgedPlaces.Count, listed);
    }

    [Fact]
    public async Task Every_acknowledged_comment_is_stored()
    {
        var ids = string.Join(',', site.AcknowledgedComments);

        var stored = await CountAsync($"community.mt_doc_comment where id in ({ids})");

        Assert.Equal(site.AcknowledgedComments.Count, stored);
    }

    [Fact]
    public void Every_acknowledged_comment_is_mailed_to_the_author()
    {
        var mails = site.Installation.Mailbox.To("author@example.org");

        foreach (var id in site.AcknowledgedComments)
            Assert.Contains(mails, mail => Regex.IsMatch(mail.TextBody!, $@"comment(s/|=){id}\b"));
    }

    [Fact]
    public async Task Every_acknowledged_like_counts_once()
    {
        foreach (var id in site.AcknowledgedLikes)
        {
            var place = await site.Reader.JsonAsync($"/api/v1/places/{id}");
            Assert.Equal(1, (int)place["likes"]!);
        }
    }

    [Fact]
    public async Task Every_stored_like_has_reached_the_listing()
    {
        var marks = await CountAsync("community.mt_doc_mark");
        var likedPlaces = await CountAsync("places.listing where likes = 1");

        Assert.Equal(marks, likedPlaces);
    }

    [Fact]
    public async Task Every_stored_comment_has_its_notification()
    {
        var comments = await CountAsync("community.mt_doc_comment");
        var notifications = await CountAsync("community.mt_doc_notification");

        Assert.Equal(comments, notifications);
    }

    [Fact]
    public async Task Every_stored_place_is_in_the_total()
    {
        var stored = await CountAsync("places.mt_doc_place");
        var list = await site.Reader.JsonAsync("/api/v1/places");

        Assert.Equal(stored, (long)list["total"]!);
    }

    [Fact]
    public async Task No_message_is_given_up() => Assert.Equal(0, await CountAsync("messages.wolverine_dead_letters"));

    private Task<long> CountAsync(string rows) => site.Installation.CountAsync(rows);
}
