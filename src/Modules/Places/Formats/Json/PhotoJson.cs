using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Formats;

/// <param name="Width">Null, like the height, for a link from the original site.</param>
internal sealed record PhotoJson(string Id, string Url, int? Width, int? Height, string Caption, string Credit)
{
    public static PhotoJson Of(Photo photo, PublicAddress address) =>
        new(
            photo.Id,
            address.Of(photo.Url),
            photo.Stored?.Widths[^1],
            photo.Stored?.Height,
            photo.Caption,
            photo.Credit
        );
}
