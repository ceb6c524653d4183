namespace Unpopular.Tests.Host;

public sealed class ProxyTests
{
    [Theory]
    [InlineData("", "127.0.0.1")]
    [InlineData("10.0.0.0/8", "127.0.0.1")]
    [InlineData("127.0.0.1", "198.51.100.7")]
    public async Task A_forwarded_address_counts_only_from_a_configured_proxy(string proxies, string expectedAddress)
    {
        var options = new SiteOptions { Listens = true, Settings = { ["Unpopular:Proxies"] = proxies } };
        await using var site = await TestSite.StartAsync(options);
        site.Anyone.Headers["X-Forwarded-For"] = "203.0.113.1, 198.51.100.7";

        var member = await site.NewMemberAsync();

        var sessions = await member.Api.JsonAsync("/api/v1/account/sessions");
        Assert.Equal([expectedAddress], sessions.Each<string>("address"));
    }
}
