namespace Unpopular.SharedKernel.Api;

/// <summary>The kind of value that an <see cref="ApiParameter"/> takes.</summary>
public enum ApiValue
{
    Text,
    WholeNumber,
    Number,
}
