using Unpopular.Places.Formats;
using Unpopular.Places.Geography;
using Unpopular.Places.Listing;
using Unpopular.SharedKernel.Text;
using static System.FormattableString;

namespace Unpopular.Tests.Faults;

/// <summary>The input is random but seeded, so a failure repeats.</summary>
public sealed class ParserPropertyTests
{
    private const int Turns = 2_000;
    private const int DumpTurns = 300;

    private const string OddLetters = "0123456789 .,;:°'\"NSEW@!/?=&%-+\\\t\n\0<>[]{}()|*eаяЩъѝ\u0301\u00a0\u202eßİ٣";

    private readonly Random _random = new(10);

    [Fact]
    public void A_position_is_read_back_from_every_way_of_writing_it()
    {
        for (var turn = 0; turn < Turns; turn++)
        {
            var position = AnyPosition();
            var text = Written(position, turn);

            var found = LocationParser.Parse(text, Region.Bulgaria, "text").Value;

            Assert.True(found is not null, text);
            var error = Math.Abs(found.Latitude - position.Latitude) + Math.Abs(found.Longitude - position.Longitude);
            Assert.True(error < 0.0001, text);
        }
    }

    [Fact]
    public void A_damaged_position_is_refused_in_words_or_lies_on_the_globe()
    {
        for (var turn = 0; turn < Turns; turn++)
        {
            var text = Damage(Written(AnyPosition(), turn));

            var parsed = LocationParser.Parse(text, Region.Bulgaria, "text");

            if (parsed.IsRefused)
                Assert.NotEmpty(parsed.Refusal.Message);
            else
                Assert.True(Math.Abs(parsed.Value.Latitude) <= 90 && Math.Abs(parsed.Value.Longitude) <= 180, text);
        }
    }

    [Fact]
    public void A_word_has_one_key_in_either_script_or_case()
    {
        for (var turn = 0; turn < Turns; turn++)
        {
            var word = AnyWord();

            Assert.Equal(SearchKeys.Stems(word), SearchKeys.Stems(word.ToUpperInvariant()));
            Assert.Equal(SearchKeys.Stems(word), SearchKeys.Stems(Transliteration.ToLatin(word)));
        }
    }

    [Fact]
    public void No_search_key_needs_quoting()
    {
        for (var turn = 0; turn < Turns; turn++)
        {
            var text = Damage($"{AnyWord()} {AnyText(OddLetters, 12)}");

            var storedKeys = SearchKeys.OfName(text);
            var askedKeys = SearchTerm.Parse(text).SelectMany(term => term.Stems.Concat(term.Prefixes));

            Assert.All(storedKeys.Concat(askedKeys), key => Assert.Matches(@"^[\p{L}0-9]+\z", key));
        }
    }

    [Fact]
    public void Any_text_comes_out_of_a_dump_as_it_went_in()
    {
        for (var turn = 0; turn < DumpTurns; turn++)
        {
            var description = AnyDescription();

            var read = ReadFile.Of(DumpWith(description));

            Assert.Equal(UserText.Tidy(description), Assert.Single(read.Places).Description);
        }
    }

    [Fact]
    public void A_dump_that_is_cut_anywhere_is_noticed()
    {
        for (var turn = 0; turn < DumpTurns; turn++)
        {
            var dump = DumpWith(AnyDescription());
            var firstTable = dump.IndexOf("COPY", StringComparison.Ordinal);
            var lastWord = dump.LastIndexOf("complete", StringComparison.Ordinal);

            var cut = dump[.._random.Next(firstTable, lastWord)];

            Assert.Throws<InvalidDataException>(() => ReadFile.Of(cut));
        }
    }

    private static string DumpWith(string description) =>
        Dump.Of(new OldPlace(1, "Място") { Description = description });

    /// <summary>Each turn takes the next way of writing a position.</summary>
    private static string Written(Position position, int turn)
    {
        var (latitude, longitude) = position;
        string[] ways =
        [
            Invariant($"{latitude}, {longitude}"),
            Invariant($"{latitude:0.00000}; {longitude:0.00000}").Replace('.', ','),
            Invariant($"geo:{latitude},{longitude}"),
            Invariant($"https://www.google.com/maps/@{latitude},{longitude},15z"),
            Invariant($"https://www.openstreetmap.org/#map=12/{latitude}/{longitude}"),
            $"{DegreesMinutesSeconds(latitude)}N {DegreesMinutesSeconds(longitude)}E",
        ];
        return ways[turn % ways.Length];
    }

    // An angle divides into minutes and seconds as an hour does.
    private static string DegreesMinutesSeconds(double degrees)
    {
        var angle = TimeSpan.FromHours(degrees);
        return Invariant($"{(int)angle.TotalHours}°{angle.Minutes}'{angle.Seconds}.{angle:ff}\"");
    }

    private Position AnyPosition() => new(AnyDegrees(41.5, 43.5), AnyDegrees(23, 27));

    private double AnyDegrees(double least, double most) =>
        Math.Round(double.Lerp(least, most, _random.NextDouble()), digits: 5);

    private string AnyWord()
    {
        var syllables = Enumerable.Range(0, _random.Next(2, 5)).Select(_ => AnySyllable());
        return string.Concat(syllables);
    }

    private string AnySyllable() => AnyText("бвгджзклмнпрстфхцчшщ", 1) + AnyText("аеиоуъя", 1);

    // These letters make up the escapes of a dump.
    private string AnyDescription() => $"а{AnyText("абвN.x07\\\t\n'\";", 20)}я";

    private string AnyText(string letters, int length) => new(_random.GetItems<char>(letters, length));

    /// <summary>At up to three spots, replaces a few letters with a few odd ones.</summary>
    private string Damage(string text)
    {
        var spots = _random.Next(1, 4);
        for (var i = 0; i < spots; i++)
        {
            var start = _random.Next(text.Length + 1);
            var inserted = AnyText(OddLetters, _random.Next(3));
            var end = Math.Min(text.Length, start + _random.Next(4));
            text = text[..start] + inserted + text[end..];
        }

        return text;
    }
}
