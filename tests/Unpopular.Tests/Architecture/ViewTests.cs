using System.Text.RegularExpressions;

namespace Unpopular.Tests.Architecture;

public sealed class ViewTests
{
    // Every query is asynchronous, and the tag helpers render partials and slots without the view's waiting.
    [Fact]
    public void No_view_runs_a_query()
    {
        var views = Directory.GetFiles(Path.Combine(Files.Repository, "src"), "*.cshtml", SearchOption.AllDirectories);
        var waiting = new Regex(@"@await\b|\bawait\s+(?!RenderSectionAsync)[\w.]+Async\b|\.GetResult\(\)");

        var querying = views.Where(view => waiting.IsMatch(File.ReadAllText(view).Replace("@await Render", "")));

        Assert.NotEmpty(views);
        Assert.Empty(querying);
    }
}
