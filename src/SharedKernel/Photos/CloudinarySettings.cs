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
