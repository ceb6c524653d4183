namespace Unpopular.SharedKernel.Results;

/// <param name="Next">The number of the next page, or null on the last.</param>
public sealed record Paged<T>(IReadOnlyList<T> Items, int? Next)
{
    public Paged<TNext> Map<TNext>(Func<T, TNext> map) => new([.. Items.Select(map)], Next);
}
