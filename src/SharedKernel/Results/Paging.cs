using Marten;
using Unpopular.SharedKernel.Api;

namespace Unpopular.SharedKernel.Results;

/// <summary>Pages by number. That gets slow far into a list, and so suits only the dashboards.</summary>
public static class Paging
{
    private const int Size = 25;
    private const int FirstPage = 1;
    private const int LastPage = 100_000;

    public static readonly ApiParameter Parameter = new(
        "page",
        new("Номерът на страницата, от 1.", "The page's number, from 1."),
        ApiValue.WholeNumber
    );

    /// <summary>The parameter of the lists that page by a cursor instead.</summary>
    public static readonly ApiParameter Cursor = new(
        "cursor",
        new("Стойността next от предишната страница.", "The value next of the previous page.")
    );

    public static int Read(QueryReader query) => query.WholeNumber(Parameter.Name, FirstPage, LastPage) ?? FirstPage;

    public static async Task<Paged<T>> PageAsync<T>(
        this IQueryable<T> ordered,
        int number,
        CancellationToken cancellation
    )
        where T : notnull
    {
        // One item more than fits tells whether there is a next page.
        var onEarlierPages = (number - FirstPage) * Size;
        var found = await ordered.Skip(onEarlierPages).Take(Size + 1).ToListAsync(cancellation);

        var hasNext = found.Count > Size;
        return new Paged<T>([.. found.Take(Size)], Next: hasNext ? number + 1 : null);
    }
}
