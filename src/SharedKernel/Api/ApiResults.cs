using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Api;

/// <summary>Turns a handler's answer into JSON, or into an RFC 9457 problem.</summary>
public static class ApiResults
{
    public static IResult ToHttp<T>(this Result<T> result) where T : notnull =>
        result.IsRefused ? result.Refusal.ToHttp() : TypedResults.Ok(result.Value);

    public static IResult ToHttp(this Refusal refusal) => TypedResults.Problem(
        new HttpValidationProblemDetails(refusal.Errors
            .GroupBy(error => error.Field, error => error.Message)
            .ToDictionary(field => field.Key, messages => messages.ToArray()))
        {
            Status = refusal.Status,
            Detail = refusal.Message,
        });
}
