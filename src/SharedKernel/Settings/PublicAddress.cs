using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;

namespace Unpopular.SharedKernel.Settings;

/// <summary>
/// Builds absolute links from the settings, and never from a request's Host header, which anyone can forge.
/// </summary>
public sealed class PublicAddress(SiteSettings settings, IServer server)
{
    public const string Default = "http://127.0.0.1:5000";

    private string Origin => field ??= FindOrigin();

    /// <summary>Makes a path of this site absolute, and leaves a link to another host as it is.</summary>
    public string Of(string path)
    {
        var isOnThisSite = path.Length == 0 || path.StartsWith('/');
        return isOnThisSite ? Origin + path : path;
    }

    private string FindOrigin()
    {
        var address = settings.PublicUrl ?? ListeningAddress();
        return address.GetLeftPart(UriPartial.Authority);
    }

    private Uri ListeningAddress()
    {
        // A command listens nowhere, and so gets the default.
        var listening = server.Features.Get<IServerAddressesFeature>();
        var address = BindingAddress.Parse(listening?.Addresses.First() ?? Default);
        if (address.IsUnixPipe)
            return new Uri("http://localhost");

        var isEveryInterface = address.Host is "0.0.0.0" or "[::]" or "*" or "+";
        var host = isEveryInterface ? "localhost" : address.Host;
        return new Uri($"{address.Scheme}://{host}:{address.Port}");
    }
}
