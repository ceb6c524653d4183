using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.Extensions.Options;
using Unpopular.Accounts.OpenId;
using Unpopular.SharedKernel;

namespace Unpopular.Accounts.UseOpenId;

internal sealed class OpenIdCheckup(IOptionsMonitor<OpenIdConnectOptions> options, OpenIdSettings settings) : ICheckup
{
    public string Name => "OpenID Connect";

    public string Advice => "Check Unpopular__OpenId__Authority: under it must be /.well-known/openid-configuration.";

    public async Task<string> RunAsync(CancellationToken cancellation)
    {
        var discovery = options.Get(OpenIdSetup.Scheme).ConfigurationManager!;
        await discovery.GetConfigurationAsync(cancellation);
        return $"{settings.Authority} describes itself. Only a sign-in tries the client's id and secret.";
    }
}
