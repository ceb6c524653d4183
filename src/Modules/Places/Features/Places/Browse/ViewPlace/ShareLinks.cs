using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Browse.ViewPlace;

/// <summary>The ways to pass a place on. They are plain links, so no other site learns of a visit.</summary>
/// <param name="Url">The full address of the place's page.</param>
internal sealed record ShareLinks(long PlaceId, string Title, string Url)
{
    public IEnumerable<NamedLink> ToServices()
    {
        var url = Uri.EscapeDataString(Url);
        var title = Uri.EscapeDataString(Title);
        return
        [
            new("Facebook", $"https://www.facebook.com/sharer/sharer.php?u={url}"),
            new("X", $"https://x.com/intent/tweet?url={url}&text={title}"),
            new("Viber", $"viber://forward?text={title}%20{url}"),
            new("Telegram", $"https://t.me/share/url?url={url}&text={title}"),
            new(T("Имейл", "E-mail"), $"mailto:?subject={title}&body={url}"),
        ];
    }

    public IEnumerable<NamedLink> ToFiles()
    {
        var api = $"{ApiRoutes.Root}/places/{PlaceId}";
        return
        [
            new(T("QR код", "QR code"), $"{api}/download/qr"),
            new("GPX", $"{api}/download/gpx"),
            new("KML", $"{api}/download/kml"),
            new("JSON", api),
        ];
    }
}
