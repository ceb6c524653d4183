namespace Unpopular.Places.Catalog;

/// <summary>What the site knows about one <see cref="Catalog.Kind"/>.</summary>
/// <param name="Words">
/// The words for it, between commas. A stem is followed by its endings, so that "пещер/а/и" is пещера and пещери.
/// </param>
/// <param name="Mentions">
/// A place without a kind is taken for one of these in a search when its text has any of these words. A kind whose
/// words come up in every other description has none.
/// </param>
internal sealed record KindInfo(
    Kind Kind,
    Category Category,
    Phrase One,
    Phrase Many,
    string Words,
    string Mentions = ""
)
{
    public IEnumerable<string> Forms() => Words.Split(", ").SelectMany(FormsOf);

    private static IEnumerable<string> FormsOf(string word) =>
        word.Split('/') is [var stem, _, ..] parts ? parts.Skip(1).Select(ending => stem + ending) : [word];
}
