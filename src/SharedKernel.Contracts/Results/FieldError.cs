namespace Unpopular.SharedKernel.Results;

/// <summary>What is wrong with one field or parameter, named as the API names it.</summary>
public sealed record FieldError(string Field, string Message)
{
    public override string ToString() => $"{Field}: {Message}";
}
