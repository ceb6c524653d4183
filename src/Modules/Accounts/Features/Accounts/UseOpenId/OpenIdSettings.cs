using Microsoft.Extensions.Configuration;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.UseOpenId;

/// <param name="Name">What people call the provider.</param>
internal sealed record OpenIdSettings(Uri Authority, string ClientId, string? ClientSecret, string Name)
{
    private const string Section = "Unpopular:OpenId";

    /// <summary>Null while no provider is set.</summary>
    public static OpenIdSettings? Read(IConfiguration configuration)
    {
        var authority = configuration.Setting(
            $"{Section}:Authority",
            text =>
                SettingReader.WebAddress(text) is { Scheme: "https" } or { IsLoopback: true } ? new Uri(text) : null,
            "an https address"
        );
        var clientId = configuration.Setting($"{Section}:ClientId");
        if (authority is null && clientId is null)
            return null;
        return new(
            authority
                ?? throw OperatorException.BadSetting($"{Section}:Authority", "must be given with the client's id."),
            clientId ?? throw OperatorException.BadSetting($"{Section}:ClientId", "must be given with the authority."),
            configuration.Setting($"{Section}:ClientSecret"),
            configuration.Setting($"{Section}:Name") ?? authority.Host
        );
    }
}
