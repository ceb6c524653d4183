using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Architecture;

public sealed class RouteAccessTests
{
    [Fact]
    public async Task Every_route_declares_who_may_use_it()
    {
        var site = await Sites.Sample;
        var routes = site.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>().ToList();

        var undeclared = routes.Where(route => !IsOpenToAnyone(route) && !NamesAPolicy(route));

        Assert.Contains(routes, route => route.RoutePattern.RawText == "account/password");
        Assert.Empty(undeclared.Select(route => route.DisplayName));
    }

    [Fact]
    public async Task A_route_that_declares_nothing_admits_no_one()
    {
        var options = new SiteOptions { Routes = app => app.MapGet("/api/v1/forgotten", () => "open") };
        await using var site = await TestSite.StartAsync(options);
        var admin = await site.NewMemberAsync(Role.Admin);

        var answer = await admin.Api.GetAsync("/api/v1/forgotten");

        Assert.Equal(HttpStatusCode.Forbidden, answer.Status);
    }

    private static bool IsOpenToAnyone(RouteEndpoint route) =>
        route.Metadata.GetMetadata<IAllowAnonymous>() is not null;

    private static bool NamesAPolicy(RouteEndpoint route) =>
        route.Metadata.GetOrderedMetadata<IAuthorizeData>().Any(data => data.Policy is not null);
}
