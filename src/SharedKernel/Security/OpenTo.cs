using Microsoft.AspNetCore.Authorization;

namespace Unpopular.SharedKernel.Security;

/// <summary>Authorisation policies. Every route names one, or allows anonymous visitors in so many words. One that does neither admits no one.</summary>
public static class OpenTo
{
    /// <summary>How an API route allows anonymous callers.</summary>
    public const string Anyone = "anyone";

    /// <summary>Enough for looking after one's own account.</summary>
    public const string SignedIn = "signed-in";

    /// <summary>Needed for writing anything that others see.</summary>
    public const string Verified = "verified";

    /// <summary>And admins.</summary>
    public const string Moderators = "moderators";

    public const string Admins = "admins";

    public static void AddPolicies(AuthorizationOptions options)
    {
        Add(SignedIn, member => member is not null);
        Add(Verified, member => member is { IsVerified: true });
        Add(Moderators, member => member is { IsVerified: true, Role: >= Role.Moderator });
        Add(Admins, member => member is { IsVerified: true, Role: Role.Admin });
        // Without an endpoint there is nothing to guard, and the answer is 404.
        options.FallbackPolicy = options.DefaultPolicy = new AuthorizationPolicyBuilder()
            .RequireAssertion(context =>
                context.Resource is HttpContext request
                && request.GetEndpoint() is not Microsoft.AspNetCore.Routing.RouteEndpoint
            )
            .Build();

        void Add(string name, Func<Member?, bool> admits) =>
            options.AddPolicy(name, policy => policy.RequireAssertion(context => admits(Member.Of(context.User))));
    }
}
