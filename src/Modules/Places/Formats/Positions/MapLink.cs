using System.Net;
using System.Text.RegularExpressions;

namespace Unpopular.Places.Formats;

/// <summary>Reads the position out of a link's own text. No link is ever fetched.</summary>
internal static partial class MapLink
{
    private const string Latitude = @"(?<lat>-?[0-9]+(?:\.[0-9]+)?)";
    private const string Longitude = @"(?<lon>-?[0-9]+(?:\.[0-9]+)?)";

    // A link often holds both a pin and the centre of the view, so pins come first.
    private static readonly Regex[] Spots =
    [
        .. new[]
        {
            $"!3d{Latitude}!4d{Longitude}(?!.*!3d)",
            $"^(?=.*[?&]mlat={Latitude})(?=.*[?&]mlon={Longitude})",
            "[?&](?:coordinate|q|query|destination|daddr)=(?:loc:)?(?<text>[^&#(@]+)",
            "/maps/(?:place|search)/(?<text>[^/?]+)",
            $"[?&]route=[^&;]*;{Latitude},{Longitude}",
            $"^geo:{Latitude},\\s*{Longitude}",
            "[?&](?:ll|center|to)=(?:ll\\.)?(?<text>[^&#]+)",
            $"@{Latitude},{Longitude}",
            $"[#&]map=[0-9.]+/{Latitude}/{Longitude}",
            $"[?&]cp={Latitude}~{Longitude}",
            $"^(?=.*[?&](?:lat|y)={Latitude})(?=.*[?&](?:lon|lng|x)={Longitude})",
        }.Select(pattern => new Regex(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)),
    ];

    /// <summary>The link in a text, which may also hold the place's name, as phones share it.</summary>
    public static string? Find(string text) => Link().Match(text) is { Success: true } match ? match.Value : null;

    public static Reading Read(string link)
    {
        var decoded = WebUtility.UrlDecode(link);
        // Apps write 0,0 where they have only a name to search for.
        var found = Spots
            .Select(spot => spot.Match(decoded))
            .Where(match => match.Success)
            .Select(ReadSpot)
            .FirstOrDefault(reading => reading.Problem is null && reading.Position != default);
        return found
            ?? Reading.Failed(
                ShortLink().IsMatch(link)
                    ? T(
                        "Кратката връзка не съдържа позиция. Отворете я, задръжте върху мястото и копирайте координатите, които се появят.",
                        "A short link holds no position. Open it, press and hold on the spot, and copy the coordinates that appear."
                    )
                    : T(
                        "Връзката не съдържа позиция. Задръжте върху мястото на картата и копирайте координатите, които се появят.",
                        "The link holds no position. Press and hold on the spot on the map, and copy the coordinates that appear."
                    )
            );
    }

    private static Reading ReadSpot(Match match) =>
        CoordinateText.Read(
            match.Groups["text"].Success ? match.Groups["text"].Value : $"{match.Groups["lat"]} {match.Groups["lon"]}"
        );

    [GeneratedRegex(
        @"\bgeo:\S+(?: [0-9]\S*)?|(?:https?://|\b[a-z]{2,}[a-z0-9.-]*\.[a-z]{2,}/)\S+",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Link();

    [GeneratedRegex(
        @"goo\.gl/|osm\.org/go/|maps\.apple/p/|bit\.ly/|g\.co/|share\.google/",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ShortLink();
}
