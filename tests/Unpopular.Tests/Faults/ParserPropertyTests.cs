using Unpopular.Places.Formats;
using Unpopular.Places.Geography;
using Unpopular.Places.Listing;
using Unpopular.SharedKernel.Text;
using static System.FormattableString;

namespace Unpopular.Tests.Faults;

/// <summary>Seeded, so a failure repeats. Damaged files are in FileReadingTests.</summary>
public sealed class ParserPropertyTests
{
    private const string Odd = "0123456789 .,;:°'\"NSEW@!/?=&%-+\\\t\n\0<>[]{}()|*eаяЩъѝ\u0301\u00a0\u202eßİ٣";

    private readonly Random _random = new(10);

    [Fact]
    public void A_position_is_read_back_from_every_way_of_writing_it_and_damaged_text_never_throws()
    {
        for (var turn = 0; turn < 2_000; turn++)
        {
            var (latitude, longitude) = (
                Math.Round(41.5 + (_random.NextDouble() * 2), 5),
                Math.Round(23 + (_random.NextDouble() * 4), 5)
            );
            string[] ways =
            [
                Invariant($"{latitude}, {longitude}"),
                Invariant($"{latitude:0.00000}; {longitude:0.00000}").Replace('.', ','),
                Invariant($"geo:{latitude},{longitude}"),
                Invariant($"https://www.google.com/maps/@{latitude},{longitude},15z"),
                Invariant($"https://www.openstreetmap.org/#map=12/{latitude}/{longitude}"),
                $"{Sexagesimal(latitude)}N {Sexagesimal(longitude)}E",
            ];
            var text = ways[turn % ways.Length];
            var found = LocationParser.Parse(text, Region.Bulgaria, "text").Value;
            Assert.True(
                found is not null
                    && Math.Abs(found.Latitude - latitude) + Math.Abs(found.Longitude - longitude) < 0.0001,
                text
            );

            var damaged = LocationParser.Parse(Damage(text), Region.Bulgaria, "text");
            Assert.True(
                damaged.IsRefused
                    ? damaged.Refusal.Message.Length > 0
                    : Math.Abs(damaged.Value.Latitude) <= 90 && Math.Abs(damaged.Value.Longitude) <= 180
            );
        }

        static string Sexagesimal(double degrees) =>
            Invariant(
                $"{(int)degrees}°{(int)(degrees * 60) % 60}'{Math.Floor(degrees * 360_000 % 6_000) / 100:0.00}\""
            );
    }

    [Fact]
    public void A_word_has_one_key_in_either_script_or_case_and_no_key_needs_quoting()
    {
        for (var turn = 0; turn < 2_000; turn++)
        {
            var word = string.Concat(
                Enumerable
                    .Range(0, _random.Next(2, 5))
                    .Select(_ => Text("бвгджзклмнпрстфхцчшщ", 1) + Text("аеиоуъя", 1))
            );
            Assert.Equal(SearchKeys.Stems(word), SearchKeys.Stems(word.ToUpperInvariant()));
            Assert.Equal(SearchKeys.Stems(word), SearchKeys.Stems(Transliteration.ToLatin(word)));

            var text = Damage($"{word} {Text(Odd, 12)}");
            Assert.All(
                SearchKeys
                    .OfName(text)
                    .Concat(SearchTerm.Parse(text).SelectMany(term => term.Stems.Concat(term.Prefixes))),
                key => Assert.Matches(@"^[\p{L}0-9]+\z", key)
            );
        }
    }

    [Fact]
    public void Any_text_comes_out_of_a_dump_as_it_went_in_and_a_cut_dump_is_noticed()
    {
        for (var turn = 0; turn < 300; turn++)
        {
            var description = $"а{Text("абвN.x07\\\t\n'\";", 20)}я";
            var dump = Dump.Of(new OldPlace(1, "Място") { Description = description });
            Assert.Equal(UserText.Tidy(description), Assert.Single(ReadFile.Of(dump).Places).Description);
            Assert.Throws<InvalidDataException>(() =>
                ReadFile.Of(
                    dump[
                        .._random.Next(
                            dump.IndexOf("COPY", StringComparison.Ordinal),
                            dump.LastIndexOf("complete", StringComparison.Ordinal)
                        )
                    ]
                )
            );
        }
    }

    private string Text(string letters, int length) => new(_random.GetItems<char>(letters, length));

    private string Damage(string text) =>
        Enumerable
            .Range(0, _random.Next(1, 4))
            .Aggregate(text, (damaged, _) =>
            {
                var at = _random.Next(damaged.Length + 1);
                return damaged[..at]
                    + Text(Odd, _random.Next(3))
                    + damaged[Math.Min(damaged.Length, at + _random.Next(4))..];
            });
}
