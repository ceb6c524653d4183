using Xunit.Sdk;
using Xunit.v3;

[assembly: TestCollectionOrderer(typeof(SlowestFirst))]

namespace Unpopular.Tests.Support;

/// <summary>Starts the slow classes first, so that the run does not end with one core waiting for the other.</summary>
public sealed class SlowestFirst : ITestCollectionOrderer
{
    // The tests in these folders start real processes or a browser. The kills take longest of all.
    private static readonly string[] SlowParts = ["Faults.KillTests", "Tests.Faults.", "Tests.Browser.", "Tests.Host."];

    public IReadOnlyCollection<TCollection> OrderTestCollections<TCollection>(
        IReadOnlyCollection<TCollection> testCollections
    )
        where TCollection : ITestCollection => [.. testCollections.OrderBy(collection => TurnOf(collection))];

    private static int TurnOf(ITestCollection collection)
    {
        var name = collection.TestCollectionDisplayName;
        var turn = Array.FindIndex(SlowParts, part => name.Contains(part, StringComparison.Ordinal));
        return turn >= 0 ? turn : SlowParts.Length;
    }
}
