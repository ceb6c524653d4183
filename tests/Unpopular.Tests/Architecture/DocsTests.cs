using System.Text.RegularExpressions;

namespace Unpopular.Tests.Architecture;

public sealed class DocsTests
{
    [Fact]
    public void Every_test_that_the_security_page_names_exists()
    {
        var types = typeof(DocsTests).Assembly.GetExportedTypes();
        var tests = types.SelectMany(type => type.GetMethods()).Select(method => method.Name).ToList();
        var page = File.ReadAllText(Path.Combine(Files.Repository, "docs/security.md"));

        var named = Regex.Matches(page, "`([A-Z][a-z]*(?:_[A-Za-z0-9]+){2,})`").Select(name => name.Groups[1].Value);

        Assert.NotEmpty(named);
        Assert.All(named, name => Assert.True(tests.Exists(test => test.StartsWith(name, StringComparison.Ordinal))));
    }
}
