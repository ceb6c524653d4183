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
        var found = await ordered.Skip(OnPagesBefore(number)).Take(Size + 1).ToListAsync(cancellation);
        return StartingWith(found, number);
    }

    /// <summary>How many items from a list's start <see cref="PageOf"/> needs for this page.</summary>
    public static int Reach(int number) => OnPagesBefore(number) + Size + 1;

    /// <summary>Cuts a page out of a list that was put together from several sources.</summary>
    public static Paged<T> PageOf<T>(IEnumerable<T> fromStart, int number) =>
        StartingWith([.. fromStart.Skip(OnPagesBefore(number))], number);

    private static int OnPagesBefore(int number) => (number - FirstPage) * Size;

    // One item more than fits tells that there is a next page.
    private static Paged<T> StartingWith<T>(IReadOnlyList<T> items, int number) =>
        new([.. items.Take(Size)], Next: items.Count > Size ? number + 1 : null);
}
