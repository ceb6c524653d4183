namespace Unpopular.Community.ReadVerses;

/// <summary>A few lines of poetry or a proverb, shown between the cards of the feed.</summary>
/// <param name="Author">A folk proverb has none.</param>
/// <param name="English">English pages show this translation under the text.</param>
internal sealed record Verse(string Text, string? Author, string? English);
