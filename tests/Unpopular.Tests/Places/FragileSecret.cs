using Unpopular.Places.Geography;

namespace Unpopular.Tests.Places;

/// <summary>The true position of the tests' fragile places, which must not leak.</summary>
internal static class FragileSecret
{
    public const string Trail = """{"type":"LineString","coordinates":[[25.654321,42.123451],[25.6501,42.1201]]}""";

    private const string DigitsOfEitherEnd = @"42[.,]12345|25[.,]65432|42\.1201|25\.6501";

    public static readonly Position Point = new(42.123451, 25.654321);

    public static void AssertNotIn(string text) => Assert.DoesNotMatch(DigitsOfEitherEnd, text);
}
