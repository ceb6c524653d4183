using System.Net.Http.Headers;
using System.Text;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Configuration;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.SharedKernel.Photos;

/// <param name="Api">The address under which the account's images are uploaded, renamed and deleted.</param>
public sealed record CloudinarySettings(Uri Api, AuthenticationHeaderValue Credentials)
{
    private const string Key = "CLOUDINARY_URL";
    private const string DefaultApiHost = "https://api.cloudinary.com";

    /// <summary>Gives null when no account is set.</summary>
    public static CloudinarySettings? Read(IConfiguration configuration)
    {
        if (configuration.Setting(Key) is not { } text)
            return null;
        if (!Uri.TryCreate(text, UriKind.Absolute, out var url) || url.Scheme != "cloudinary" || !HasKeyAndSecret(url))
            throw Unreadable();

        var cloudName = url.Host;
        var api = new Uri(ApiHostOf(url), $"/v1_1/{cloudName}/image/");

        var login = Encoding.UTF8.GetBytes(Uri.UnescapeDataString(url.UserInfo));
        return new CloudinarySettings(api, new AuthenticationHeaderValue("Basic", Convert.ToBase64String(login)));
    }

    // A record would print its credentials too.
    public override string ToString() => Api.ToString();

    private static bool HasKeyAndSecret(Uri url) => url.UserInfo.Split(':') is [not "", not ""];

    // The parameter is Cloudinary's own way of naming another host.
    private static Uri ApiHostOf(Uri url)
    {
        var parameters = QueryHelpers.ParseQuery(url.Query);
        var host = parameters.GetValueOrDefault("upload_prefix").FirstOrDefault() ?? DefaultApiHost;
        return SettingReader.WebAddress(host) ?? throw Unreadable();
    }

    // The value holds the secret, so the message does not repeat it.
    private static OperatorException Unreadable() =>
        OperatorException.BadSetting(Key, "must look like cloudinary://key:secret@cloud");
}
