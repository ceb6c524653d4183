namespace Unpopular.Places.Listing;

/// <summary>A search text, read as kinds of places, a locality, and the words that remain.</summary>
/// <param name="Parts">The spots of the text that name a kind or the locality, so that each can be taken out.</param>
internal sealed record Question(string Text, IReadOnlyList<QuestionPart> Parts, string OtherWords)
{
    private const double UsualRadiusKm = 50;

    public IReadOnlyList<Kind> Kinds => [.. Parts.Select(part => part.Kind).OfType<Kind>().Distinct()];

    public Locality? Where => Parts.FirstOrDefault(part => part.Where is not null)?.Where;

    /// <summary>It is false when the text is nothing but words to look for.</summary>
    public bool SaysMore { get; init; }

    /// <summary>How far "near" is meant to reach.</summary>
    public double RadiusKm { get; init; } = UsualRadiusKm;

    public static Question OfWords(string text) => new(text, Parts: [], OtherWords: text);

    /// <summary>Gives the text without these parts, or null when nothing worth a search is left.</summary>
    public string? Without(IEnumerable<QuestionPart> parts)
    {
        var text = Text;
        foreach (var part in parts.OrderByDescending(part => part.Start))
            text = $"{text[..part.Start].TrimEnd()} {text[part.End..].TrimStart()}";

        var isAnythingLeft = Word.AllIn(text).Exists(word => !AskingWords.IsOne(word.Key));
        return isAnythingLeft ? text.Trim(' ', ',') : null;
    }
}
