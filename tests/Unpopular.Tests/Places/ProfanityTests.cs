using Unpopular.SharedKernel.Text;

namespace Unpopular.Tests.Places;

public sealed class ProfanityTests
{
    [Theory]
    [InlineData("путка")]
    [InlineData("PUTKA")]
    [InlineData("пyткa")]
    [InlineData("пут\u200Bка")]
    [InlineData("pi4ka")]
    [InlineData("laina")]
    [InlineData("лайна")]
    [InlineData("6iban")]
    [InlineData("Fucking")]
    public void Obscene_words_are_named_in_any_script(string word) =>
        Assert.Contains(word, Profanity.Check("title", $"Ето, {word}!")?.Message);

    [Theory]
    [InlineData("курорт Куртово конаре, екскурзия и конкурс")]
    [InlineData("хляба, себе си, требник, Лайка, газ, gaz и мангал")]
    [InlineData("Scunthorpe, Essex, a great tit, shiitake, XX век")]
    public void Innocent_words_pass(string text) => Assert.Null(Profanity.Check("title", text));

    [Fact]
    public async Task All_82_real_places_pass_the_filter()
    {
        var site = await Sites.Original;
        var list = await site.Anyone.JsonAsync("/api/v1/places?limit=100");

        var places = list["items"].AsArray();
        var texts = places.Select(place => $"{place["title"]} {place["description"]} {place["city"]}");

        Assert.Equal(82, places.Count);
        Assert.All(texts, text => Assert.Null(Profanity.Check("text", text)));
    }
}
