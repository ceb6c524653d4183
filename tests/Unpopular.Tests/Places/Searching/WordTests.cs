using Unpopular.Places.Listing;

namespace Unpopular.Tests.Places.Searching;

public sealed class WordTests : SearchSiteTest
{
    [Theory]
    [InlineData("свети илия", "Параклис Св. Илия")]
    [InlineData("св. дух", "Свети Дух")]
    [InlineData("sv duh", "Свети Дух")]
    [InlineData("еко пътека струилица", "Екопътека Струилица")]
    [InlineData("екопътека невястата", "Еко пътека Невястата")]
    [InlineData("военен бункер", "Военни бункери")]
    public async Task Words_meet_however_they_are_written(string query, string title) =>
        Assert.Equal([title], await Anyone.FindAsync(query, "asTyped=true"));

    [Theory]
    [InlineData("градът", "Мъртвият град")]
    [InlineData("гръдта", "гръд")]
    public async Task A_form_of_the_same_word_comes_before_one_that_shares_its_stem(string query, string inFirst)
    {
        var found = await Anyone.FindAsync(query);

        Assert.Equal(3, found.Count);
        Assert.Contains(inFirst, found[0]);
    }

    [Theory]
    [InlineData("военен военна военни военните")]
    [InlineData("електронен електронна електронни")]
    [InlineData("музеен музейна музейни")]
    [InlineData("селянин селяни селяните")]
    public void The_forms_of_a_changing_word_share_a_stem(string forms) => Assert.Single(SearchKeys.Stems(forms));
}
