namespace Unpopular.SharedKernel.Results;

/// <summary>What is wrong with one field or parameter, named as the API names it.</summary>
public sealed record FieldError(string Field, string Message)
{
    public override string ToString() => $"{Field}: {Message}";
}

/// <summary>Why a request was turned down, in words for the person who made it.</summary>
public sealed record Refusal(int Status, string Message, IReadOnlyList<FieldError> Errors)
{
    public TimeSpan? RetryAfter { get; private init; }

    /// <summary>The words without a field's name, for where the field is evident.</summary>
    public string Cause => Errors is [var only] ? only.Message : Message;

    public static Refusal Invalid(params IReadOnlyList<FieldError> errors) =>
        new(StatusCodes.Status400BadRequest, string.Join(" ", errors), errors);

    public static Refusal Invalid(string field, string message) => Invalid(new FieldError(field, message));

    /// <summary>Null when every check has passed.</summary>
    public static Refusal? Of(params IEnumerable<FieldError?> checks) =>
        checks.OfType<FieldError>().ToList() is [_, ..] errors ? Invalid(errors) : null;

    /// <summary>For input that is wrong as a whole, and not in one field.</summary>
    public static Refusal Unreadable(string message) => new(StatusCodes.Status400BadRequest, message, []);

    public static Refusal Unauthorized(string message) => new(StatusCodes.Status401Unauthorized, message, []);

    public static Refusal Forbidden(string message) => new(StatusCodes.Status403Forbidden, message, []);

    public static Refusal NotFound(string message) => new(StatusCodes.Status404NotFound, message, []);

    public static Refusal Conflict(string message) => new(StatusCodes.Status409Conflict, message, []);

    public static Refusal TooSoon(string message, TimeSpan wait) =>
        new(StatusCodes.Status429TooManyRequests, message, []) { RetryAfter = wait };

    /// <summary>The refusal that the current answer is about.</summary>
    public static Refusal? In(HttpContext context) => context.Features.Get<Refusal>();

    /// <summary>Sets the answer's status, and leaves the words for whichever page is rendered.</summary>
    public void ApplyTo(HttpContext context)
    {
        context.Features.Set(this);
        context.Response.StatusCode = Status;
        if (RetryAfter is { } wait)
            context.Response.Headers.RetryAfter = $"{Math.Max(1, (int)Math.Ceiling(wait.TotalSeconds))}";
    }
}
