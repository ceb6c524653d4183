namespace Unpopular.Tests.Places.Searching;

public sealed class RealQuestionTests
{
    public static TheoryData<string, string, string> Questions =>
        [.. Files.Cases("questions.tsv").Select(row => (Query: row[0], Wanted: row[1], Unwanted: row[2]))];

    [Theory]
    [MemberData(nameof(Questions))]
    public async Task A_real_question_is_answered_in_the_first_ten(string query, string wanted, string unwanted)
    {
        var site = await Sites.Original;

        var found = await site.Anyone.FindAsync(query);

        Assert.All(wanted.Split("; "), title => Assert.Contains(title, found));
        Assert.DoesNotContain(unwanted, found);
    }

    [Theory]
    [InlineData("Улица Малко Търново")]
    [InlineData("ulitsa malko tarnovo")]
    public async Task A_title_that_matches_as_typed_comes_before_the_town_in_it(string query)
    {
        var site = await Sites.Original;

        var found = await site.Anyone.FindAsync(query);

        Assert.Contains("Малко Търново", found[0]);
    }
}
