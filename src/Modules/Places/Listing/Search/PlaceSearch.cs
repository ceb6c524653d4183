using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// What a search text finds: the places that have all its words, and those that answer it as a <see cref="Question"/>.
/// So understanding a text never loses a place that its words alone would find.
/// </summary>
internal sealed record PlaceSearch(Question Question, TextSearch AsTyped, TextSearch OtherWords)
{
    /// <summary>It is null for a search that is neither read as a question nor corrected.</summary>
    public Region? Region { get; private init; }

    /// <summary>How far "near" reaches. It is null when nothing lies within any of the radii that are tried.</summary>
    public double? RadiusKm { get; init; } = Question.RadiusKm;

    public bool IsWidened => RadiusKm != Question.RadiusKm;

    /// <summary>The text that was searched for in place of the typed one, which found nothing.</summary>
    public string? Corrected { get; init; }

    /// <summary>Any correcting and widening has been done.</summary>
    public bool IsSettled { get; init; }

    /// <summary>The point that the answers are to be near, the nearest first.</summary>
    public Position? Origin => Question.Near?.Position;

    public bool AsksOnlyWhatIsNear =>
        Circle is not null && Question is { Areas: [], WantsBothKinds: false } && OtherWords.Terms is [];

    public Sql Condition => AllMatches(TextSearch.LooksUpKeys);

    public Sql WhileWalking => AllMatches(TextSearch.HasKeys);

    /// <summary>The condition for the places that answer the question, whether or not they have its words.</summary>
    public Sql Answers => AnswersBy(TextSearch.LooksUpKeys);

    private string[] KindNames => [.. Question.Kinds.Select(kind => kind.ToWireName())];

    private Sql IsLikelyOfKinds => $"likely_kinds && {KindNames}";

    private Sql? Circle => Origin is { } origin && RadiusKm is { } radiusKm ? Matches.Within(origin, radiusKm) : null;

    /// <summary>
    /// A tsquery for all that the question asks, apart from nearness. It is empty when that is nothing.
    /// </summary>
    private string AskedKeys
    {
        get
        {
            string[] parts =
            [
                string.Join('|', Question.Kinds.Select(TagKeys.OfLikely)),
                Question.WantsBothKinds ? string.Join('&', Question.Kinds.Select(TagOrName)) : "",
                string.Join('|', Question.Areas.Select(TagKeys.Of)),
                OtherWords.AllTerms,
            ];
            return string.Join('&', parts.Where(part => part.Length > 0).Select(part => $"({part})"));
        }
    }

    public static PlaceSearch Of(string text, Region region)
    {
        var question = QuestionReader.Read(text, region);
        return new(question, TextSearch.Of(text), TextSearch.Of(question.OtherWords)) { Region = region };
    }

    public static PlaceSearch Literal(string text)
    {
        var words = TextSearch.Of(text);
        return new(Question.OfWords(text), AsTyped: words, OtherWords: words);
    }

    public Tiers Tiers()
    {
        if (!Question.SaysMore)
            return new(AsTyped.AllInTitle, AsTyped.Terms.Count > 1 ? [AsTyped.AnyInTitle] : []);

        // Around a point, distance alone orders the answers.
        var answers = AnswersBy(TextSearch.HasKeys);
        if (Question.Kinds.Count == 0 || Origin is not null)
            return new(AsTyped.AllInTitle, [answers]) { AreOthersMatches = true };
        if (Question.Areas.Count > 0 || Question.WantsBothKinds)
            return new(AsTyped.AllInTitle, [$"kind is not null and {answers}", answers]) { AreOthersMatches = true };

        // A match of the right kind is an answer, and a column is far quicker to test than keys.
        return new(AsTyped.AllInTitle, [$"kind = any({KindNames})", IsLikelyOfKinds])
        {
            AreOthersMatches = OtherWords.Terms is [],
        };
    }

    // A place has one kind, so its text must name the other.
    private static string TagOrName(Kind kind)
    {
        var names = SearchKeys.Stems($"{kind.Info().One.Bulgarian} {kind.Info().One.English}");
        return $"({string.Join('|', names.Append(TagKeys.Of(kind)))})";
    }

    private Sql AllMatches(Func<string, Sql> hasKeys)
    {
        if (AsTyped.Terms is [])
            return Question.SaysMore ? AnswersBy(hasKeys) : $"false";
        if (!Question.SaysMore)
            return hasKeys(AsTyped.AllTerms);

        // In one tsquery, a word that both sides have is looked up once.
        if (Circle is null && AskedKeys is { Length: > 0 } asked)
            return hasKeys($"{AsTyped.AllTerms}|{asked}");

        return $"({hasKeys(AsTyped.AllTerms)} or ({AnswersBy(hasKeys)}))";
    }

    private Sql AnswersBy(Func<string, Sql> hasKeys)
    {
        Sql nearEnough = Circle ?? $"true";
        if (AskedKeys is not { Length: > 0 } asked)
            return nearEnough;

        // The index of distances holds the likely kinds too.
        return Sql.All([AsksOnlyWhatIsNear ? IsLikelyOfKinds : hasKeys(asked), nearEnough]);
    }
}
