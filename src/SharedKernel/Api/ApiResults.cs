using Microsoft.AspNetCore.WebUtilities;
using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Api;

public static class ApiResults
{
    /// <summary>Gives the refusal in the form of RFC 9457, with its messages grouped by field.</summary>
    public static HttpValidationProblemDetails ToProblem(this Refusal refusal)
    {
        var messagesByField = refusal
            .Errors.GroupBy(error => error.Field, error => error.Message)
            .ToDictionary(messages => messages.Key, messages => messages.ToArray());

        return new HttpValidationProblemDetails(messagesByField)
        {
            Title = ReasonPhrases.GetReasonPhrase(refusal.Status),
            Status = refusal.Status,
            Detail = refusal.Message,
        };
    }
}
