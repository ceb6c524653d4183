using FastEndpoints;
using Microsoft.AspNetCore.Builder;
using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Security;

namespace Unpopular.SharedKernel.Api;

/// <summary>Where an endpoint lives, who may call it, and how it is described.</summary>
/// <param name="Policy">One of <see cref="OpenTo"/>.</param>
public sealed record ApiRoute(Http Verb, string Path, string Policy, ApiDoc Doc)
{
    public bool Creates { get; init; }

    /// <summary>The statuses with which its handler may refuse, apart from 400.</summary>
    public int[] Refuses { get; init; } = [];

    /// <summary>Describes a JSON body that the endpoint reads by itself.</summary>
    public Type? RawBody { get; init; }

    /// <summary>The media types of a <see cref="StreamedText"/>.</summary>
    public string[] Gives { get; init; } = [];
}

/// <summary>Runs a handler, and sends its value as JSON or its refusal as a problem.</summary>
public abstract class ApiEndpoint<TRequest, TResponse>(ApiRoute route) : Endpoint<TRequest, TResponse>
    where TRequest : notnull
    where TResponse : notnull
{
    protected QueryReader Parameters => new(HttpContext.Request.Query);

    public override void Configure()
    {
        Verbs(route.Verb);
        Routes(route.Path);
        if (route.Policy == OpenTo.Anyone)
            AllowAnonymous();
        else
            Policies(route.Policy);
        if (typeof(TRequest).GetProperties().Any(property => property.PropertyType == typeof(IFormFile)))
            AllowFileUploads();
        Description(described =>
        {
            // Attributes such as limits on size and rate.
            described.WithMetadata([route, .. GetType().GetCustomAttributes(inherit: false)]).ClearDefaultProduces();
            var success = route.Creates ? StatusCodes.Status201Created : StatusCodes.Status200OK;
            if (typeof(TResponse) == typeof(Done))
                described.Produces(StatusCodes.Status204NoContent);
            else if (typeof(TResponse) == typeof(Download))
                described.Produces<byte[]>(contentType: "application/octet-stream");
            else if (route.Gives is [var first, .. var others])
                described.Produces<object>(success, first, others);
            else
                described.Produces<TResponse>(success);

            int[] ofPolicy = route.Policy switch
            {
                OpenTo.Anyone => [],
                OpenTo.SignedIn => [401],
                _ => [401, 403],
            };
            foreach (var status in ofPolicy.Union(route.Refuses).Append(400).Order())
                described.ProducesValidationProblem(status);
        });
    }

    public sealed override async Task HandleAsync(TRequest req, CancellationToken ct)
    {
        var result = await RunAsync(req, ct);
        result.Refusal?.ApplyTo(HttpContext);
        if (route.Creates && !result.IsRefused)
            HttpContext.Response.StatusCode = StatusCodes.Status201Created;
        await Send.ResultAsync(
            result switch
            {
                { IsRefused: true } => TypedResults.Problem(result.Refusal.ToProblem()),
                { Value: Done } => TypedResults.NoContent(),
                { Value: StreamedText text } => text,
                { Value: Download file } => file.ToHttp(),
                _ when route.Creates => TypedResults.Created(LocationOf(result.Value), result.Value),
                _ when route.Verb == Http.GET => TaggedJson.Of(result.Value),
                _ => TypedResults.Ok(result.Value),
            }
        );
    }

    protected abstract Task<Result<TResponse>> RunAsync(TRequest request, CancellationToken cancellation);

    protected virtual string? LocationOf(TResponse created) => null;

    protected string? Segment(string name) => HttpContext.Request.RouteValues[name] as string;
}

/// <summary>For a request without a body.</summary>
public abstract class ApiEndpoint<TResponse>(ApiRoute route) : ApiEndpoint<EmptyRequest, TResponse>(route)
    where TResponse : notnull
{
    protected sealed override Task<Result<TResponse>> RunAsync(EmptyRequest request, CancellationToken cancellation) =>
        RunAsync(cancellation);

    protected abstract Task<Result<TResponse>> RunAsync(CancellationToken cancellation);
}
