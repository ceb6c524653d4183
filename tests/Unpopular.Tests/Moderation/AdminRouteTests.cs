using System.Text;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Tests.Moderation;

public sealed class AdminRouteTests : SharedSiteTest
{
    private static readonly int[] Forbidden = [403];

    private List<AdminRoute> _routes;

    [Fact]
    public Task Every_admin_route_asks_a_visitor_to_sign_in() =>
        AssertStatusesAsync(Site.Anyone, Site.Anyone, route => route.IsApi ? [401] : [302]);

    [Fact]
    public Task Every_admin_route_refuses_an_unverified_account() =>
        AssertStatusesAsync(Unverified.Api, UnverifiedDevice, _ => Forbidden);

    [Fact]
    public Task Every_admin_route_refuses_a_member() => AssertStatusesAsync(Owner.Api, OwnerDevice, _ => Forbidden);

    [Fact]
    public Task Every_admin_route_admits_a_moderator_unless_it_is_for_admins() =>
        AssertStatusesAsync(Moderator.Api, ModeratorDevice, route => route.IsForAdmins ? Forbidden : Admitted(route));

    [Fact]
    public Task Every_admin_route_admits_an_admin() => AssertStatusesAsync(Admin.Api, AdminDevice, Admitted);

    private protected override async Task ArrangeAsync()
    {
        var place = await NewPlaceAsync();
        var memberId = await Owner.IdAsync();
        var endpoints = Site.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>();

        _routes = [];
        foreach (var endpoint in endpoints)
        {
            var path = $"/{endpoint.RoutePattern.RawText.TrimStart('/')}"
                .Replace("{type}/{id}", $"place/{place.Id}")
                .Replace("{fromId:long}", $"{place.Id}")
                .Replace("{id:guid}", $"{memberId}")
                .Replace("{id}", $"{memberId}");
            if (!path.Split('/').Contains("admin"))
                continue;

            // A page names no methods.
            var methods = endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET", "POST"];
            _routes.AddRange(methods.Select(method => new AdminRoute(new HttpMethod(method), path)));
        }

        Assert.InRange(_routes.Count, 34, int.MaxValue);
    }

    // Past the guard, a write's empty body either does nothing or is refused for what it is.
    private static int[] Admitted(AdminRoute route) => route.Method == HttpMethod.Get ? [200] : [204, 400, 405];

    private async Task AssertStatusesAsync(Visitor api, Visitor device, Func<AdminRoute, int[]> allowedStatuses)
    {
        foreach (var route in _routes)
        {
            var visitor = route.IsApi ? api : device;
            var body =
                route.Method == HttpMethod.Get ? null : new StringContent("{}", Encoding.UTF8, "application/json");

            var answer = await visitor.SendAsync(route.Method, route.Path, body);

            var status = (int)answer.Status;
            Assert.True(allowedStatuses(route).Contains(status), $"{route.Method} {route.Path} gave {status}.");
        }
    }

    private sealed record AdminRoute(HttpMethod Method, string Path)
    {
        public bool IsApi => Path.StartsWith("/api", StringComparison.Ordinal);

        public bool IsForAdmins => Path.Split('/').Intersect(["members", "sign-ins", "messages"]).Any();
    }
}
