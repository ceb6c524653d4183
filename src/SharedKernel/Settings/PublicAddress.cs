using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;

namespace Unpopular.SharedKernel.Settings;

/// <summary>Builds absolute links from the settings, and never from a request's Host header, which anyone can forge.</summary>
public sealed class PublicAddress(SiteSettings settings, IServer server)
{
    public const string Default = "http://127.0.0.1:5000";

    private string Origin => field ??= (settings.PublicUrl ?? ListeningAddress()).GetLeftPart(UriPartial.Authority);

    /// <summary>Leaves a link to another host as it is.</summary>
    public string Of(string path) => path is [] or ['/', ..] ? Origin + path : path;

    private Uri ListeningAddress()
    {
        // A command listens nowhere.
        var address = BindingAddress.Parse(
            server.Features.Get<IServerAddressesFeature>()?.Addresses.First() ?? Default
        );
        if (address.IsUnixPipe)
            return new("http://localhost");
        var host = address.Host is "0.0.0.0" or "[::]" or "*" or "+" ? "localhost" : address.Host;
        return new($"{address.Scheme}://{host}:{address.Port}");
    }
}
