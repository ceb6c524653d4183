using System.Net;

namespace Unpopular.SharedKernel.Results;

/// <summary>Why a request was turned down, in words for the person who made it.</summary>
/// <param name="Status">The HTTP status that answers it.</param>
public sealed record Refusal(int Status, string Message, IReadOnlyList<FieldError> Errors)
{
    public TimeSpan? RetryAfter { get; private init; }

    /// <summary>The words without a field's name, for where the field is evident.</summary>
    public string Cause => Errors is [var only] ? only.Message : Message;

    public static Refusal Invalid(params IReadOnlyList<FieldError> errors) =>
        new((int)HttpStatusCode.BadRequest, string.Join(" ", errors), errors);

    public static Refusal Invalid(string field, string message) => Invalid(new FieldError(field, message));

    /// <summary>Gathers the checks that failed, and gives null when all have passed.</summary>
    public static Refusal? Of(params IEnumerable<FieldError?> checks)
    {
        var errors = checks.OfType<FieldError>().ToList();
        return errors.Count == 0 ? null : Invalid(errors);
    }

    /// <summary>Refuses input that is wrong as a whole, and not in one field.</summary>
    public static Refusal Unreadable(string message) => Plain(HttpStatusCode.BadRequest, message);

    public static Refusal Unauthorized(string message) => Plain(HttpStatusCode.Unauthorized, message);

    public static Refusal Forbidden(string message) => Plain(HttpStatusCode.Forbidden, message);

    public static Refusal NotFound(string message) => Plain(HttpStatusCode.NotFound, message);

    public static Refusal Conflict(string message) => Plain(HttpStatusCode.Conflict, message);

    public static Refusal TooSoon(string message, TimeSpan wait) =>
        new((int)HttpStatusCode.TooManyRequests, message, Errors: []) { RetryAfter = wait };

    private static Refusal Plain(HttpStatusCode status, string message) => new((int)status, message, Errors: []);
}
