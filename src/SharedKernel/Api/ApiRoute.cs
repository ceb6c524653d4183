using FastEndpoints;
using Unpopular.SharedKernel.Security;

namespace Unpopular.SharedKernel.Api;

/// <summary>Where an endpoint lives, who may call it, and how it is described.</summary>
/// <param name="Policy">One of <see cref="OpenTo"/>.</param>
public sealed record ApiRoute(Http Verb, string Path, string Policy, ApiDoc Doc)
{
    /// <summary>Makes the endpoint answer a success with 201.</summary>
    public bool Creates { get; init; }

    /// <summary>The statuses with which its handler may refuse, apart from 400.</summary>
    public int[] Refuses { get; init; } = [];

    /// <summary>Describes a JSON body that the endpoint reads by itself.</summary>
    public Type? RawBody { get; init; }

    /// <summary>The media types of an answer that is not sent as plain JSON.</summary>
    public string[] Gives { get; init; } = [];

    internal int SuccessStatus => Creates ? StatusCodes.Status201Created : StatusCodes.Status200OK;

    internal IEnumerable<int> ErrorStatuses =>
        StatusesOfPolicy.Union(Refuses).Append(StatusCodes.Status400BadRequest).Order();

    private int[] StatusesOfPolicy =>
        Policy switch
        {
            OpenTo.Anyone => [],
            OpenTo.SignedIn => [StatusCodes.Status401Unauthorized],
            _ => [StatusCodes.Status401Unauthorized, StatusCodes.Status403Forbidden],
        };
}
