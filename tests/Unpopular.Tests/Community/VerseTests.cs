using Microsoft.Extensions.Logging.Abstractions;
using Unpopular.Community.ReadVerses;

namespace Unpopular.Tests.Community;

public sealed class VerseTests
{
    [Fact]
    public void The_operator_s_verses_replace_the_built_in_ones()
    {
        using var folder = new TempFolder();
        folder.Write("verses.json", """[{ "text": "Наш стих", "author": "Ние" }]""");
        var verses = new Verses(new(folder.Path, null, TimeZoneInfo.Utc, null), new NullLogger<Verses>());

        var afterEachCard = Enumerable.Range(1, 20).Select(verses.After);

        var first = Assert.Single(afterEachCard, verse => verse is not null);
        Assert.Equal("Наш стих", first.Text);
    }
}
