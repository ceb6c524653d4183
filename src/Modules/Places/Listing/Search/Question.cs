namespace Unpopular.Places.Listing;

/// <summary>A search text, read as kinds of places, a locality, and the words that remain.</summary>
/// <param name="Parts">The spots of the text that name a kind or the locality, so that each can be taken out.</param>
internal sealed record Question(string Text, IReadOnlyList<QuestionPart> Parts, string OtherWords)
{
    private const double UsualRadiusKm = 50;

    public IReadOnlyList<Kind> Kinds => [.. Parts.Select(part => part.Kind).OfType<Kind>().Distinct()];

    public IEnumerable<Locality> Localities => Parts.Select(part => part.Where).OfType<Locality>();

    /// <summary>The settlement or point that the places are to be near.</summary>
    public Locality? Near => Localities.FirstOrDefault(locality => !locality.IsArea);

    /// <summary>The places are to lie in any of these.</summary>
    public IReadOnlyList<Locality> Areas => [.. Localities.Where(locality => locality.IsArea)];

    /// <summary>"Abandoned churches" are both at once, where other kinds in a row are a choice.</summary>
    public bool WantsBothKinds =>
        Parts
            .Zip(Parts.Skip(1))
            .Any(pair =>
                pair.First.Kind == Kind.Abandoned
                && pair.Second.Kind is not null
                && pair.Second.Start == pair.First.End + 1
            );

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
