using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>Ranks matches in tiers, the best first. A row is in the first tier whose condition it meets.</summary>
/// <param name="InTitle">The first tiers. Each lies within the next, and each implies that the row is a match.</param>
/// <param name="Others">The tiers after those. All remaining matches form the last.</param>
internal sealed record Tiers(IReadOnlyList<Sql> InTitle, IReadOnlyList<Sql> Others)
{
    public static readonly Tiers One = new([], []);

    public bool AreOthersMatches { get; init; }

    /// <summary>How many of the first tiers imply that a row is a match.</summary>
    public int ImplyingMatch => AreOthersMatches ? Count - 1 : InTitle.Count;

    public int Count => InTitle.Count + Others.Count + 1;

    /// <summary>Gives a row's tier. Most rows fail the widest test of the title, and skip the narrower ones.</summary>
    /// <param name="looksUpTitles">The index answers that test. This is quicker unless filters leave few rows.</param>
    public Sql Number(bool looksUpTitles)
    {
        var other = FirstMet(Others, firstNumber: InTitle.Count);
        if (InTitle.Count == 0)
            return other;

        Sql isInTitle = looksUpTitles ? $"id in (select id from places.listing where {InTitle[^1]})" : InTitle[^1];
        var inTitle = FirstMet([.. InTitle.SkipLast(1)], firstNumber: 0);
        return $"case when {isInTitle} then {inTitle} else {other} end";
    }

    /// <summary>The condition for the matches that are in this tier.</summary>
    public Sql Only(int tier)
    {
        List<Sql> all = [.. InTitle, .. Others, $"true"];
        var better = all.Take(tier).Skip(Math.Min(tier, InTitle.Count) - 1);
        return Sql.All([all[tier], .. better.Select(condition => (Sql)$"({condition}) is not true")]);
    }

    private static Sql FirstMet(IReadOnlyList<Sql> conditions, int firstNumber)
    {
        Sql number = $"{firstNumber + conditions.Count}";
        for (var i = conditions.Count - 1; i >= 0; i--)
            number = $"case when {conditions[i]} then {firstNumber + i} else {number} end";

        return number;
    }
}
