using FastEndpoints;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http.HttpResults;
using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Security;

namespace Unpopular.SharedKernel.Api;

/// <summary>Runs a handler, and sends its value as JSON or its refusal as a problem.</summary>
public abstract class ApiEndpoint<TRequest, TResponse>(ApiRoute route) : Endpoint<TRequest, TResponse>
    where TRequest : notnull
    where TResponse : notnull
{
    protected QueryReader Parameters => new(HttpContext.Request.Query);

    private static bool TakesFile =>
        typeof(TRequest).GetProperties().Any(property => property.PropertyType == typeof(IFormFile));

    public override void Configure()
    {
        Verbs(route.Verb);
        Routes(route.Path);

        if (route.Policy == OpenTo.Anyone)
            AllowAnonymous();
        else
            Policies(route.Policy);

        if (TakesFile)
            AllowFileUploads();

        Description(Describe);
    }

    public sealed override async Task HandleAsync(TRequest req, CancellationToken ct)
    {
        var result = await RunAsync(req, ct);
        var answer = result.IsRefused ? Refuse(result.Refusal) : AnswerWith(result.Value);
        await Send.ResultAsync(answer);
    }

    protected abstract Task<Result<TResponse>> RunAsync(TRequest request, CancellationToken cancellation);

    /// <summary>Gives the <c>Location</c> header of a route that creates something.</summary>
    protected virtual string? LocationOf(TResponse created) => null;

    /// <summary>Gives the part of the path that stands for <c>{name}</c> in the route.</summary>
    protected string? Segment(string name) => HttpContext.Request.RouteValues[name] as string;

    private void Describe(RouteHandlerBuilder described)
    {
        // The host reads limits on size and rate from the attributes of the endpoint's class.
        var attributes = GetType().GetCustomAttributes(inherit: false);
        described.WithMetadata([route, .. attributes]);

        described.ClearDefaultProduces();
        DescribeSuccess(described);
        foreach (var status in route.ErrorStatuses)
            described.ProducesValidationProblem(status);
    }

    private void DescribeSuccess(RouteHandlerBuilder described)
    {
        if (typeof(TResponse) == typeof(Done))
            described.Produces(StatusCodes.Status204NoContent);
        else if (typeof(TResponse) == typeof(Download))
            described.Produces<byte[]>(contentType: "application/octet-stream");
        else if (route.Gives is [var mediaType, .. var otherMediaTypes])
            described.Produces<object>(route.SuccessStatus, mediaType, otherMediaTypes);
        else
            described.Produces<TResponse>(route.SuccessStatus);
    }

    private ProblemHttpResult Refuse(Refusal refusal)
    {
        refusal.ApplyTo(HttpContext);
        return TypedResults.Problem(refusal.ToProblem());
    }

    private IResult AnswerWith(TResponse value)
    {
        // A value that writes its own answer sets no status.
        if (route.Creates)
            HttpContext.Response.StatusCode = StatusCodes.Status201Created;

        return value switch
        {
            Done => TypedResults.NoContent(),
            IResult ownAnswer => ownAnswer,
            Download file => file.ToHttp(),
            _ when route.Creates => TypedResults.Created(LocationOf(value), value),
            _ when route.Verb == Http.GET => TaggedJson.Of(value),
            _ => TypedResults.Ok(value),
        };
    }
}

/// <summary>An endpoint whose request has no body.</summary>
public abstract class ApiEndpoint<TResponse>(ApiRoute route) : ApiEndpoint<EmptyRequest, TResponse>(route)
    where TResponse : notnull
{
    protected sealed override Task<Result<TResponse>> RunAsync(EmptyRequest request, CancellationToken cancellation) =>
        RunAsync(cancellation);

    protected abstract Task<Result<TResponse>> RunAsync(CancellationToken cancellation);
}
