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
    public Position? Origin => Question.Where is { IsArea: false } near ? near.Position : null;

    public Sql Condition => OrAnswers(AsTyped.Condition, OtherWords.Condition);

    public Sql WhileWalking => OrAnswers(AsTyped.WhileWalking, OtherWords.WhileWalking);

    /// <summary>The condition for the places that answer the question, whatever words they have.</summary>
    public Sql Answers => AnswersWith(OtherWords.Condition);

    public static PlaceSearch Of(string text, Region region)
    {
        var question = QuestionReader.Read(text, region);
        return new(question, TextSearch.Of(text), TextSearch.Of(question.OtherWords)) { Region = region };
    }

    public static PlaceSearch Literal(string text) =>
        new(Question.OfWords(text), TextSearch.Of(text), TextSearch.Of(text));

    public Tiers Tiers()
    {
        if (!Question.SaysMore)
            return new(AsTyped.AllInTitle, AsTyped.Terms.Count > 1 ? [AsTyped.AnyInTitle] : []);

        // Around a point, distance alone orders the answers.
        var answers = AnswersWith(OtherWords.WhileWalking);
        if (Question.Kinds.Count == 0 || Origin is not null)
            return new(AsTyped.AllInTitle, [answers]);

        return new(AsTyped.AllInTitle, [$"kind is not null and {answers}", answers]);
    }

    private Sql OrAnswers(Sql asTyped, Sql otherWords) =>
        Question.SaysMore ? $"({asTyped} or ({AnswersWith(otherWords)}))" : asTyped;

    private Sql AnswersWith(Sql otherWords)
    {
        List<Sql> conditions = [];
        if (Question.Kinds.Count > 0)
            conditions.Add(IsOfKinds());
        if (Question.Where is { IsArea: true } area)
            conditions.Add(Matches.In(area));
        if (Origin is { } origin && RadiusKm is { } radiusKm)
            conditions.Add(Matches.Within(origin, radiusKm));
        if (OtherWords.Terms.Count > 0)
            conditions.Add(otherWords);

        return Sql.All(conditions);
    }

    // "Момин скок" has no kind in its title, and its description says what it is.
    private Sql IsOfKinds()
    {
        string[] names = [.. Question.Kinds.Select(kind => kind.ToWireName())];
        var mentions = string.Join('|', Question.Kinds.SelectMany(kind => SearchKeys.Stems(kind.Info().Mentions)));
        if (mentions.Length == 0)
            return $"kind = any({names})";

        return $"kind = any({names}) or (kind is null and all_keys @@ {mentions}::tsquery)";
    }
}
