using Unpopular.SharedKernel.Text;

namespace Unpopular.Tests.SharedKernel;

public sealed class TextTests
{
    private const string FamilyEmoji = "👨‍👩‍👧‍👦";

    [Theory]
    [InlineData("София", "Sofia")]
    [InlineData("България", "Bulgaria")]
    [InlineData("Велико Търново", "Veliko Tarnovo")]
    [InlineData("Щъркелово гнездо", "Shtarkelovo gnezdo")]
    [InlineData("Панчарево, Жеравна и Кюстендил", "Pancharevo, Zheravna i Kyustendil")]
    public void Transliteration_follows_Bulgarian_law(string bulgarian, string latin) =>
        Assert.Equal(latin, Transliteration.ToLatin(bulgarian));

    [Fact]
    public void Lengths_count_characters_as_a_person_does()
    {
        const string AccentedLetter = "и\u0300";

        Assert.Null(UserText.CheckLine("title", FamilyEmoji + AccentedLetter, 2, 2));
        Assert.NotNull(UserText.CheckLine("title", FamilyEmoji, 2, 2));
    }

    [Fact]
    public void A_letter_under_a_heap_of_accents_is_too_long()
    {
        var heap = "а" + new string('\u0301', 500);

        Assert.NotNull(UserText.CheckLine("title", heap, 1, 2));
    }

    [Theory]
    [InlineData(0x0000)]
    [InlineData(0x000A)]
    [InlineData(0xD800)]
    [InlineData(0xFFFE)]
    public void Control_characters_are_named(int code)
    {
        var error = UserText.CheckLine("title", $"a{(char)code}b", 1, 10);

        Assert.Contains($"U+{code:X4}", error?.Message);
    }

    [Theory]
    [InlineData("кратко", 10, "кратко")]
    [InlineData("една дума, още една", 12, "една дума…")]
    [InlineData("👍🏽👍🏽👍🏽", 2, "👍🏽👍🏽…")]
    public void Shortening_keeps_words_and_characters_whole(string text, int most, string expected) =>
        Assert.Equal(expected, UserText.Shorten(text, most));
}
