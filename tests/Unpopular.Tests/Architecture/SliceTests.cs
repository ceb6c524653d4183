using System.Text.RegularExpressions;

namespace Unpopular.Tests.Architecture;

/// <summary>Dependencies point one way: from a slice to what is shared, and from there to the module's core.</summary>
public sealed class SliceTests
{
    [Theory]
    [MemberData(nameof(SourceFile.Modules), MemberType = typeof(SourceFile))]
    public void No_slice_uses_another(string module)
    {
        var uses = UsesOfSlices(SourceFile.Of(module), by: file => file.IsInFeatures);

        Assert.Empty(uses);
    }

    // The module's own class registers its slices, as the host does the modules.
    [Theory]
    [MemberData(nameof(SourceFile.Modules), MemberType = typeof(SourceFile))]
    public void The_core_uses_no_slice(string module)
    {
        var uses = UsesOfSlices(SourceFile.Of(module), by: IsCore);

        Assert.Empty(uses);
    }

    [Theory]
    [MemberData(nameof(SourceFile.Modules), MemberType = typeof(SourceFile))]
    public void The_core_uses_nothing_that_the_slices_share(string module)
    {
        var users = SourceFile.Of(module).Where(IsCore).Where(file => file.Code.Contains($"Unpopular.{module}.Shared"));

        Assert.Empty(users.Select(file => file.Path));
    }

    [Theory]
    [MemberData(nameof(SourceFile.Modules), MemberType = typeof(SourceFile))]
    public void Each_slice_keeps_its_types_in_a_namespace_of_its_own(string module)
    {
        var slices = Slice.AllIn(SourceFile.Of(module));

        var strays = slices.SelectMany(slice =>
            slice.Files.Where(file => file.Path.EndsWith(".cs", StringComparison.Ordinal) && !IsIn(file, slice))
        );

        Assert.NotEmpty(slices);
        Assert.Empty(strays.Select(file => file.Path));

        static bool IsIn(SourceFile file, Slice slice) =>
            Regex.IsMatch(file.Code, $@"namespace {Regex.Escape(slice.Namespace)}[.;]");
    }

    [Theory]
    [InlineData("Use.cs", "using Unpopular.Places.Browse.Look;")]
    [InlineData("Use.cs", "var handler = new Look.LookHandler();")]
    [InlineData("Use.cs", """View("/Features/Places/Browse/Look/_Look.cshtml")""")]
    [InlineData("Use.cshtml", """<partial name="../Look/_Look.cshtml" />""")]
    [InlineData("use.ts", """import { look } from "../Look/look";""")]
    public void Each_way_of_using_another_slice_is_noticed(string name, string code)
    {
        List<SourceFile> files =
        [
            new("Places", "Features/Places/Browse/Look/LookHandler.cs", "internal sealed class LookHandler;"),
            new("Places", $"Features/Places/Browse/Use/{name}", code),
        ];

        var uses = UsesOfSlices(files, by: file => file.IsInFeatures);

        Assert.Equal([$"Features/Places/Browse/Use/{name} uses Features/Places/Browse/Look"], uses);
    }

    private static bool IsCore(SourceFile file) => !file.IsInFeatures && file.Path != $"{file.Module}Module.cs";

    private static List<string> UsesOfSlices(List<SourceFile> files, Func<SourceFile, bool> by)
    {
        var slices = Slice.AllIn(files);
        return
        [
            .. from file in files.Where(@by)
            from slice in slices
            where slice.IsUsedBy(file)
            select $"{file.Path} uses {slice.Folder}",
        ];
    }
}
