using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Tests.Support;

/// <summary>How a <see cref="TestSite"/> differs from the usual one.</summary>
internal sealed record SiteOptions
{
    public Dictionary<string, string?> Settings { get; init; } = [];

    /// <summary>Whether the site listens on a loopback port. Otherwise Alba hosts it in memory.</summary>
    public bool Listens { get; init; }

    public Action<IServiceCollection> Services { get; init; } = _ => { };

    public Action<WebApplication> Routes { get; init; } = _ => { };
}
