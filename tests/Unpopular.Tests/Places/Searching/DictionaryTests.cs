using System.Text.RegularExpressions;
using Unpopular.Places.Listing;

namespace Unpopular.Tests.Places.Searching;

/// <summary>Checks the stemmer against Debian's hunspell-bg, which is no part of the product.</summary>
public sealed class DictionaryTests
{
    private const string Dictionary = "/usr/share/hunspell/bg_BG";

    // The later flags belong to verbs.
    private const string NounAndAdjectiveFlags = "ABCDEFGHIJKLMNO";

    [Fact]
    public void Nearly_every_form_of_a_noun_or_an_adjective_finds_its_word()
    {
        Assert.SkipUnless(File.Exists($"{Dictionary}.dic"), "Needs the package hunspell-bg.");
        var forms = ReadForms().ToList();

        var finding = forms.Count(pair => SearchKeys.HaveSameWords(pair.Word, pair.Form));

        var share = (double)finding / forms.Count;
        TestContext.Current.TestOutputHelper.WriteLine($"{finding} of {forms.Count} forms find their word.");
        Assert.InRange(share, 0.995, 1);
    }

    private static IEnumerable<(string Word, string Form)> ReadForms()
    {
        var suffixes = ReadSuffixes();
        var entries = File.ReadLines($"{Dictionary}.dic").Select(line => line.Split('/'));
        return from entry in entries
            where entry.Length == 2
            from flag in entry[1].Intersect(NounAndAdjectiveFlags)
            from suffix in suffixes[flag]
            where entry[0].EndsWith(suffix.Dropped, StringComparison.Ordinal) && suffix.Fits.IsMatch(entry[0])
            select (entry[0], entry[0][..^suffix.Dropped.Length] + suffix.Added);
    }

    // A rule reads "SFX flag dropped added condition", with 0 for no letters.
    private static ILookup<char, Suffix> ReadSuffixes() =>
        File.ReadLines($"{Dictionary}.aff")
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(rule => rule is ["SFX", _, _, _, _])
            .ToLookup(
                rule => rule[1][0],
                rule => new Suffix(rule[2].Trim('0'), rule[3].Trim('0'), new Regex($"{rule[4]}$"))
            );

    private sealed record Suffix(string Dropped, string Added, Regex Fits);
}
