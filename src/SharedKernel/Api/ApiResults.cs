using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Api;

public static class ApiResults
{
    /// <summary>As RFC 9457 has it.</summary>
    public static HttpValidationProblemDetails ToProblem(this Refusal refusal) =>
        new(
            refusal
                .Errors.GroupBy(error => error.Field, error => error.Message)
                .ToDictionary(field => field.Key, messages => messages.ToArray())
        )
        {
            Title = Microsoft.AspNetCore.WebUtilities.ReasonPhrases.GetReasonPhrase(refusal.Status),
            Status = refusal.Status,
            Detail = refusal.Message,
        };
}
