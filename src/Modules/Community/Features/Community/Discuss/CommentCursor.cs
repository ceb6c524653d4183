using System.Globalization;

namespace Unpopular.Community.Discuss;

/// <summary>Names the last comment of a page, after which the next page starts.</summary>
/// <param name="Score">It is 0 in a list that is sorted by date, where the id alone decides.</param>
internal sealed record CommentCursor(int Score, long Id)
{
    public static CommentCursor? Parse(string text)
    {
        if (text.Split('_') is not [var scoreText, var idText])
            return null;
        if (!int.TryParse(scoreText, CultureInfo.InvariantCulture, out var score))
            return null;
        if (Digits.Parse(idText) is not { } id)
            return null;

        return new CommentCursor(score, id);
    }

    public override string ToString() => FormattableString.Invariant($"{Score}_{Id}");
}
