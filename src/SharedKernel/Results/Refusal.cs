namespace Unpopular.SharedKernel.Results;

/// <summary>What is wrong with one field or parameter, named as the API names it.</summary>
public sealed record FieldError(string Field, string Message)
{
    public override string ToString() => $"{Field}: {Message}";
}

/// <summary>Why a request was turned down, in words for the person who made it.</summary>
public sealed record Refusal(int Status, string Message, IReadOnlyList<FieldError> Errors)
{
    public static Refusal Invalid(params IReadOnlyList<FieldError> errors) =>
        new(StatusCodes.Status400BadRequest, string.Join(" ", errors), errors);

    /// <summary>For input that is wrong as a whole, and not in one field.</summary>
    public static Refusal Unreadable(string message) => new(StatusCodes.Status400BadRequest, message, []);

    public static Refusal NotFound(string message) => new(StatusCodes.Status404NotFound, message, []);
}
