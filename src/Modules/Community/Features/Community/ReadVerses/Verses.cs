using System.Text.Json;
using Microsoft.Extensions.Logging;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.ReadVerses;

/// <summary>Gives the operator's <c>verses.json</c> in the data folder, or else the built-in verses.</summary>
internal sealed partial class Verses(SiteSettings site, ILogger<Verses> logger)
{
    private const string FileName = "verses.json";
    private const int AverageGap = 15;

    // Verses stand this many cards off the multiples of the gap, in turn, so that the feed has no visible rhythm.
    private static readonly int[] Shifts = [1, -1, 2, 0, -2];

    private List<Verse> All => field ??= ReadOperators() ?? ReadBuiltIn();

    /// <summary>
    /// Gives the verse that follows so many cards, if one does. It depends on nothing but the count, so the pages of a
    /// feed fit together.
    /// </summary>
    public Verse? After(int cards)
    {
        var nearestMultiple = (int)Math.Round((double)cards / AverageGap);
        if (nearestMultiple < 1)
            return null;

        var index = nearestMultiple - 1;
        var cardsBeforeVerse = (nearestMultiple * AverageGap) + Shifts[index % Shifts.Length];
        return cards == cardsBeforeVerse ? All[index % All.Count] : null;
    }

    private static List<Verse> ReadBuiltIn() =>
        EmbeddedFile.ReadJson<List<Verse>>(typeof(Verses), FileName, Json.Options);

    private static List<Verse> Parse(string json)
    {
        var verses = JsonSerializer.Deserialize<List<Verse>>(json, Json.Options) ?? [];

        // The file can hold null in the place of an entry, whatever the type says.
        if (verses.Count == 0 || verses.Any(verse => string.IsNullOrWhiteSpace(verse?.Text)))
            throw new JsonException("It must be a list, with a text in every entry.");

        return verses;
    }

    private List<Verse>? ReadOperators()
    {
        var path = Path.Combine(site.DataFolder, FileName);
        if (!File.Exists(path))
            return null;

        try
        {
            return Parse(File.ReadAllText(path));
        }
        catch (Exception fault) when (fault is JsonException or IOException or UnauthorizedAccessException)
        {
            LogBroken(path, fault.Message);
            return null;
        }
    }

    [LoggerMessage(LogLevel.Warning, "{Path} cannot be used, so the built-in verses are shown. {Cause}")]
    private partial void LogBroken(string path, string cause);
}
