using System.Diagnostics.CodeAnalysis;

namespace Unpopular.SharedKernel.Results;

/// <summary>A handler's answer: a value, or a refusal.</summary>
public sealed class Result<T>
    where T : notnull
{
    private Result(T? value, Refusal? refusal)
    {
        Value = value;
        Refusal = refusal;
    }

    public T? Value { get; }

    public Refusal? Refusal { get; }

    [MemberNotNullWhen(true, nameof(Refusal))]
    [MemberNotNullWhen(false, nameof(Value))]
    public bool IsRefused => Refusal is not null;

    public static implicit operator Result<T>(T value) => new(value, null);

    public static implicit operator Result<T>(Refusal refusal) => new(default, refusal);

    public Result<TNext> Map<TNext>(Func<T, TNext> map)
        where TNext : notnull => IsRefused ? Refusal : map(Value);
}
