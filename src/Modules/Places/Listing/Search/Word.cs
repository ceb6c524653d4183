using System.Text.RegularExpressions;

namespace Unpopular.Places.Listing;

/// <summary>A word of a text, with the spot where it stands.</summary>
/// <param name="Key">Its folded spelling. For an abbreviation it is that of the whole word.</param>
internal sealed partial record Word(string Key, int Start, int End)
{
    public static List<Word> AllIn(string text)
    {
        var withoutFalseFriends = FalseFriend().Replace(text, english => new string(' ', english.Length));
        return [.. Run().Matches(withoutFalseFriends).Select(run => Of(run, text))];
    }

    private static Word Of(Match run, string text)
    {
        var key = Gazetteer.KeyOf(run.Value);
        var end = run.Index + run.Length;
        var hasDot = end < text.Length && text[end] == '.';
        if (
            Abbreviations.WholeWordOf(key) is not { } whole
            || !Abbreviations.IsMeant(key, hasDot, text.AsSpan(0, run.Index))
        )
        {
            return new Word(key, run.Index, end);
        }

        return new Word(whole, run.Index, hasDot ? end + 1 : end);
    }

    [GeneratedRegex(@"[\p{L}\p{N}\p{Mn}]+")]
    private static partial Regex Run();

    // In these phrases "most" and "far" are English, and not мост and фар.
    [GeneratedRegex(
        @"\b(?:(?<=the )most|most(?= [a-z]+(?:ful|ing|ar|ic|ous|ed|ive|ote)\b)|not (?:too )?far|far(?= from| away))\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FalseFriend();
}
