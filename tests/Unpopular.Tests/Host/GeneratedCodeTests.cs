namespace Unpopular.Tests.Host;

public sealed class GeneratedCodeTests
{
    [Fact]
    public async Task The_generated_handlers_are_fresh()
    {
        using var folder = new TempFolder();
        var committed = ContentsOf(Path.Combine(Files.Repository, "src/Host/Generated"));

        await RunningProgram.SucceedsAsync(["codegen", folder["code"]]);

        Assert.True(ContentsOf(folder["code"]).SequenceEqual(committed), "Run ./run codegen.");
    }

    private static IEnumerable<string> ContentsOf(string folder)
    {
        var files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order();
        return files.Select(file => File.ReadAllText(file).ReplaceLineEndings());
    }
}
