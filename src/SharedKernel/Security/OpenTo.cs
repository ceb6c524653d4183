using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Routing;

namespace Unpopular.SharedKernel.Security;

/// <summary>
/// The authorisation policies. Every route names one, or says that it allows anonymous visitors. A route that does
/// neither admits no one.
/// </summary>
public static class OpenTo
{
    /// <summary>An API route names this to allow anonymous callers.</summary>
    public const string Anyone = "anyone";

    /// <summary>This is enough for looking after one's own account.</summary>
    public const string SignedIn = "signed-in";

    /// <summary>This is needed for writing anything that others see.</summary>
    public const string Verified = "verified";

    /// <summary>This admits admins too.</summary>
    public const string Moderators = "moderators";

    public const string Admins = "admins";

    public static void AddPolicies(AuthorizationOptions options)
    {
        options.Admit(SignedIn, member => member is not null);
        options.Admit(Verified, member => member is { IsVerified: true });
        options.Admit(Moderators, member => member is { IsVerified: true, Role: >= Role.Moderator });
        options.Admit(Admins, member => member is { IsVerified: true, Role: Role.Admin });

        // A request that matches no route is let through, since there is nothing to guard and the answer must be 404.
        var admitNoOne = new AuthorizationPolicyBuilder().RequireAssertion(MatchesNoRoute).Build();
        options.DefaultPolicy = admitNoOne;
        options.FallbackPolicy = admitNoOne;
    }

    private static void Admit(this AuthorizationOptions options, string name, Func<Member?, bool> admits) =>
        options.AddPolicy(name, policy => policy.RequireAssertion(context => admits(Member.Of(context.User))));

    private static bool MatchesNoRoute(AuthorizationHandlerContext context) =>
        context.Resource is HttpContext request && request.GetEndpoint() is not RouteEndpoint;
}
