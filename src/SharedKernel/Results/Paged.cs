using Marten;
using Unpopular.SharedKernel.Api;

namespace Unpopular.SharedKernel.Results;

/// <param name="Next">The number of the next page, or null on the last.</param>
public sealed record Paged<T>(IReadOnlyList<T> Items, int? Next)
{
    public Paged<TNext> Map<TNext>(Func<T, TNext> map) => new([.. Items.Select(map)], Next);
}

/// <summary>Numbered pages, for the dashboards, where no one reads deep.</summary>
public static class Paging
{
    private const int Size = 25;

    public static readonly ApiParameter Parameter = new(
        "page",
        new("Номерът на страницата, от 1.", "The page's number, from 1."),
        ApiValue.WholeNumber
    );

    /// <summary>For the lists that page by a cursor instead.</summary>
    public static readonly ApiParameter Cursor = new(
        "cursor",
        new("Стойността next от предишната страница.", "The value next of the previous page.")
    );

    public static int Read(QueryReader query) => query.WholeNumber(Parameter.Name, 1, 100_000) ?? 1;

    public static async Task<Paged<T>> PageAsync<T>(
        this IQueryable<T> ordered,
        int number,
        CancellationToken cancellation
    )
        where T : notnull
    {
        var found = await ordered.Skip((number - 1) * Size).Take(Size + 1).ToListAsync(cancellation);
        return new([.. found.Take(Size)], found.Count > Size ? number + 1 : null);
    }
}
