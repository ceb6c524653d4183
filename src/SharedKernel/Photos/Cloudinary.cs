using System.Net.Http.Headers;
using System.Text;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Configuration;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.SharedKernel.Photos;

/// <param name="Api">Ends in the account's <c>image/</c>.</param>
public sealed record CloudinarySettings(Uri Api, AuthenticationHeaderValue Credentials)
{
    private const string Key = "CLOUDINARY_URL";

    public static CloudinarySettings? Read(IConfiguration configuration)
    {
        if (configuration.Setting(Key) is not { } text)
            return null;
        // The value holds the secret, so it is not repeated.
        var wrong = OperatorException.BadSetting(Key, "must look like cloudinary://key:secret@cloud");
        if (
            !Uri.TryCreate(text, UriKind.Absolute, out var url)
            || url.Scheme != "cloudinary"
            || url.UserInfo.Split(':') is not [{ Length: > 0 }, { Length: > 0 }]
        )
            throw wrong;

        // Cloudinary's own way of naming another host.
        var host = SettingReader.WebAddress(
            QueryHelpers.ParseQuery(url.Query).GetValueOrDefault("upload_prefix").FirstOrDefault()
                ?? "https://api.cloudinary.com"
        ) ?? throw wrong;
        return new(
            new(host, $"/v1_1/{url.Host}/image/"),
            new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes(Uri.UnescapeDataString(url.UserInfo))))
        );
    }

    public override string ToString() => Api.ToString();
}

public static class CloudinaryLinks
{
    public const string Origin = "https://res.cloudinary.com";

    private const string Upload = "/image/upload/";

    /// <summary>A copy no wider than this, or null for a link that is not Cloudinary's.</summary>
    public static string? At(string link, int width) =>
        link.StartsWith($"{Origin}/", StringComparison.Ordinal)
        && link.IndexOf(Upload, StringComparison.Ordinal) is >= 0 and var index
            ? link.Insert(index + Upload.Length, $"c_limit,f_auto,q_auto,w_{width}/")
            : null;
}
