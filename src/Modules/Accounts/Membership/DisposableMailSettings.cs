using Microsoft.Extensions.Configuration;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.Membership;

/// <param name="Token">The key for istempmail.com. Without one, only the built-in list of domains is used.</param>
internal sealed record DisposableMailSettings(string? Token, Uri Url)
{
    private const string Section = "Unpopular:IsTempMail";

    public static DisposableMailSettings Read(IConfiguration configuration)
    {
        var token = configuration.Setting($"{Section}:Token");
        var url = configuration.Url($"{Section}:Url") ?? new Uri("https://www.istempmail.com");
        return new DisposableMailSettings(token, url);
    }
}
