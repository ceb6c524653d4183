using System.Net;
using System.Text.RegularExpressions;

namespace Unpopular.Places.Formats;

/// <summary>Reads the position out of a link's own text. No link is ever fetched.</summary>
internal static partial class MapLink
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string Latitude = @"(?<lat>-?[0-9]+(?:\.[0-9]+)?)";
    private const string Longitude = @"(?<lon>-?[0-9]+(?:\.[0-9]+)?)";

    // Each pattern captures either "lat" and "lon", or a "text" that may be coordinates in any form.
    // A link often holds both a pin and the centre of the view, so the patterns for pins come first.
    private static readonly Regex[] Spots =
    [
        // Google Maps may list several pins, and the last one is the chosen place.
        new($"!3d{Latitude}!4d{Longitude}(?!.*!3d)", AnyCase),
        // OpenStreetMap gives its marker as two parameters, in either order.
        new($"^(?=.*[?&]mlat={Latitude})(?=.*[?&]mlon={Longitude})", AnyCase),
        // What was searched for, or where a route ends, may be coordinates.
        new("[?&](?:coordinate|q|query|destination|daddr)=(?:loc:)?(?<text>[^&#(@]+)", AnyCase),
        new("/maps/(?:place|search)/(?<text>[^/?]+)", AnyCase),
        new($"[?&]route=[^&;]*;{Latitude},{Longitude}", AnyCase),
        new($@"^geo:{Latitude},\s*{Longitude}", AnyCase),
        // The rest mostly name the centre of the view.
        new(@"[?&](?:ll|center|to)=(?:ll\.)?(?<text>[^&#]+)", AnyCase),
        new($"@{Latitude},{Longitude}", AnyCase),
        new($"[#&]map=[0-9.]+/{Latitude}/{Longitude}", AnyCase),
        new($"[?&]cp={Latitude}~{Longitude}", AnyCase),
        new($"^(?=.*[?&](?:lat|y)={Latitude})(?=.*[?&](?:lon|lng|x)={Longitude})", AnyCase),
    ];

    private static string NoPositionInShortLink =>
        T(
            "Кратката връзка не съдържа позиция. "
                + "Отворете я, задръжте върху мястото и копирайте координатите, които се появят.",
            "A short link holds no position. Open it, press and hold on the spot, and copy the coordinates that appear."
        );

    private static string NoPositionInLink =>
        T(
            "Връзката не съдържа позиция. Задръжте върху мястото на картата и копирайте координатите, които се появят.",
            "The link holds no position. Press and hold on the spot on the map, and copy the coordinates that appear."
        );

    /// <summary>Finds the link in a text, since phones share it together with the place's name.</summary>
    public static string? Find(string text)
    {
        var match = Link().Match(text);
        return match.Success ? match.Value : null;
    }

    public static PositionReading Read(string link)
    {
        var decoded = WebUtility.UrlDecode(link);
        foreach (var spot in Spots)
        {
            var match = spot.Match(decoded);
            if (!match.Success)
                continue;

            // Apps write 0,0 where they have only a name to search for.
            var reading = CoordinateText.Read(CoordinatesIn(match));
            if (reading.Problem is null && reading.Position != new Position(0, 0))
                return reading;
        }

        return PositionReading.Failed(ShortLink().IsMatch(link) ? NoPositionInShortLink : NoPositionInLink);
    }

    private static string CoordinatesIn(Match match)
    {
        var text = match.Groups["text"];
        return text.Success ? text.Value : $"{match.Groups["lat"]} {match.Groups["lon"]}";
    }

    // A link is a geo: URI, or a web address with or without its scheme.
    [GeneratedRegex(@"\bgeo:\S+(?: [0-9]\S*)?|(?:https?://|\b[a-z]{2,}[a-z0-9.-]*\.[a-z]{2,}/)\S+", AnyCase)]
    private static partial Regex Link();

    [GeneratedRegex(@"goo\.gl/|osm\.org/go/|maps\.apple/p/|bit\.ly/|g\.co/|share\.google/", AnyCase)]
    private static partial Regex ShortLink();
}
