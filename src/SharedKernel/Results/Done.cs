namespace Unpopular.SharedKernel.Results;

/// <summary>The value of a handler that has nothing to tell but that it succeeded.</summary>
public sealed record Done
{
    public static readonly Done Value = new();
}
