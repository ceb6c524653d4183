using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.ReadVerses;

/// <param name="Author">Absent for a folk proverb.</param>
/// <param name="English">Shown under the text on English pages.</param>
internal sealed record Verse(string Text, string? Author, string? English);

/// <summary>The operator's <c>verses.json</c> in the data folder, or else the built-in ones.</summary>
internal sealed partial class Verses(SiteSettings site, ILogger<Verses> logger)
{
    private const string FileName = "verses.json";

    private List<Verse> All =>
        field ??= ReadOwn() ?? EmbeddedFile.ReadJson<List<Verse>>(typeof(CommunityModule), FileName, Json.Options);

    /// <summary>
    /// The verse that follows so many cards, if any. Each stands within two of a multiple of 15, so gaps are 11 to 19
    /// cards, and depend on nothing but the count.
    /// </summary>
    public Verse? After(int cards)
    {
        var turn = (cards + 7) / 15;
        return turn > 0 && cards == (turn * 15) + (turn * 3 % 5) - 2 ? All[(turn - 1) % All.Count] : null;
    }

    private List<Verse>? ReadOwn()
    {
        var path = Path.Combine(site.DataFolder, FileName);
        if (!File.Exists(path))
            return null;
        try
        {
            var own = JsonSerializer.Deserialize<List<Verse>>(File.ReadAllText(path), Json.Options);
            return own is [_, ..] && own.TrueForAll(verse => !string.IsNullOrWhiteSpace(verse?.Text))
                ? own
                : throw new JsonException("It must be a list, with a text in every entry.");
        }
        catch (Exception e) when (e is JsonException or IOException or UnauthorizedAccessException)
        {
            LogBroken(path, e.Message);
            return null;
        }
    }

    [LoggerMessage(LogLevel.Warning, "{Path} cannot be used, so the built-in verses are shown. {Cause}")]
    private partial void LogBroken(string path, string cause);
}

public sealed class VerseBetweenCards : ViewComponent
{
    public IViewComponentResult Invoke(int model) =>
        HttpContext.RequestServices.GetRequiredService<Verses>().After(model) is { } verse
            ? View("/Features/Community/ReadVerses/_Verse.cshtml", verse)
            : Content("");
}
