using Unpopular.Places.Catalog;
using Unpopular.Places.Geography;
using Unpopular.Places.Listing;

namespace Unpopular.Tests.Places.Searching;

public sealed class QuestionReadingTests
{
    [Theory]
    [InlineData("waterfalls near Plovdiv", "Waterfall", "Пловдив", "")]
    [InlineData("vodopadi okolo plovdiv", "Waterfall", "Пловдив", "")]
    [InlineData("Пловдив водопад", "Waterfall", "Пловдив", "")]
    [InlineData("пещери и водопади край Велико Търново", "Cave Waterfall", "Велико Търново", "")]
    [InlineData("римски мост до Ардино", "Bridge", "Ардино", "римски")]
    [InlineData("castles in the Rhodopes", "Fortress", "Родопи", "")]
    [InlineData("езера в Рила", "Lake", "Рила", "")]
    [InlineData("плажове по Черноморието", "Beach", "Черноморие", "")]
    [InlineData("things to do in Burgas", "", "Бургас", "")]
    [InlineData("манастири в Русенска област", "Monastery", "Област Русе", "")]
    [InlineData("извори край Габрово, Кърджали", "Spring", "Габрово (Кърджали)", "")]
    [InlineData("езера в Рила и Пирин", "Lake", "Рила, Пирин", "")]
    [InlineData("водопади в Родопите около Смолян", "Waterfall", "Родопи, Смолян", "")]
    [InlineData("most beautiful caves not far from Sofia", "Cave", "София", "")]
    [InlineData("most do Ardino", "Bridge", "Ардино", "")]
    [InlineData("искам да видя най-красивите хижи над Карлово", "Hut", "Карлово", "")]
    [InlineData("х. Амбарица", "Hut", "", "Амбарица")]
    [InlineData("бяла река", "", "", "бяла река")]
    public void A_text_is_split_into_kinds_a_locality_and_other_words(
        string text,
        string kinds,
        string where,
        string otherWords
    )
    {
        var question = QuestionReader.Read(text, Region.Bulgaria);

        Assert.Equal(kinds, string.Join(' ', question.Kinds));
        Assert.Equal(where, string.Join(", ", question.Localities.Select(locality => locality.Label.Bulgarian)));
        Assert.Equal(otherWords, question.OtherWords);
    }

    [Theory]
    [InlineData("Водопад Казанчето", "Waterfall")]
    [InlineData("Копренски водопади", "Waterfall")]
    [InlineData("Чешмирското кале", "Fortress")]
    [InlineData("Хижа Рилски езера", "Hut")]
    [InlineData("Seven Lakes Hut", "Hut")]
    [InlineData("Къща музей на Вазов", "Museum")]
    [InlineData("яз. Беглика", "Lake")]
    [InlineData("Еко пътека „Бяла река“", "Trail")]
    [InlineData("Чайната на върха", "")]
    [InlineData("Улица Черни връх", "")]
    [InlineData("Ресторант „Старата къща“", "")]
    [InlineData("Старата кула (с. Бов)", "")]
    [InlineData("The Most Beautiful Meadow", "")]
    [InlineData("Момин скок", "")]
    public void A_title_gives_a_kind_only_where_it_is_clear(string title, string kind) =>
        Assert.Equal(kind, KindWords.InTitle(title).ToString());

    [Fact]
    public void Each_kind_is_found_by_its_own_names_in_both_languages() => Assert.All(Enum.GetValues<Kind>(), kind =>
        {
            var name = kind.Info().One;
            Assert.Equal(kind, KindWords.Find(name.Bulgarian));
            Assert.Equal(kind, KindWords.Find(name.English));
        });
}
