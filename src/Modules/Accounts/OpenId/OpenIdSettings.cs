using Microsoft.Extensions.Configuration;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.OpenId;

/// <summary>The site's OpenID Connect provider. It is among the services only on a site that has one.</summary>
/// <param name="Name">What people call the provider.</param>
internal sealed record OpenIdSettings(Uri Authority, string ClientId, string? ClientSecret, string Name)
{
    private const string Section = "Unpopular:OpenId";

    /// <summary>Gives null while no provider is set.</summary>
    public static OpenIdSettings? Read(IConfiguration configuration)
    {
        var authority = configuration.Setting($"{Section}:Authority", ParseAuthority, "an https address");
        var clientId = configuration.Setting($"{Section}:ClientId");
        if (authority is null && clientId is null)
            return null;
        if (authority is null)
            throw OperatorException.BadSetting($"{Section}:Authority", "must be given with the client's id.");
        if (clientId is null)
            throw OperatorException.BadSetting($"{Section}:ClientId", "must be given with the authority.");

        var clientSecret = configuration.Setting($"{Section}:ClientSecret");
        var name = configuration.Setting($"{Section}:Name") ?? authority.Host;
        return new OpenIdSettings(authority, clientId, clientSecret, name);
    }

    // Plain HTTP is allowed only for a provider on this machine.
    private static Uri? ParseAuthority(string text)
    {
        var url = SettingReader.WebAddress(text);
        return url is { Scheme: "https" } or { IsLoopback: true } ? url : null;
    }
}
