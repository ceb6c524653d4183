using System.Globalization;
using System.Text.RegularExpressions;

namespace Unpopular.Places.Listing;

/// <summary>A distance that a search names, as in "до 30 км от Пловдив".</summary>
/// <param name="PlainText">The text with "до" in the distance's place. All other words stand where they stood.</param>
internal sealed partial record StatedDistance(int Km, string PlainText)
{
    public static StatedDistance? In(string text)
    {
        var phrase = Phrase().Match(text);
        if (!phrase.Success)
        {
            return null;
        }

        var plainText = text.Remove(phrase.Index, phrase.Length).Insert(phrase.Index, "до".PadRight(phrase.Length));
        return new StatedDistance(int.Parse(phrase.Groups["km"].Value, CultureInfo.InvariantCulture), plainText);
    }

    [GeneratedRegex(
        """
            \b(?:(?:на|до|na|do|within|up\ to|в\ радиус(?:\ от)?)\ )*
            (?<km>[1-9][0-9]{0,2})\ ?(?:км|km|километра|kilomet[a-z]+)\.?
            \ (?:от|около|край|ot|okolo|from|of|around)\b
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Phrase();
}
