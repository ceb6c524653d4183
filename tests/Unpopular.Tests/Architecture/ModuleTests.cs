using System.Text.RegularExpressions;
using System.Xml.Linq;
using Marten;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Host;

namespace Unpopular.Tests.Architecture;

public sealed class ModuleTests
{
    [Fact]
    public void Only_the_host_references_a_module()
    {
        var projects = Projects("*.csproj").Where(path => Path.GetFileName(path) != "Unpopular.Host.csproj");

        var references = Included(projects, "ProjectReference");

        Assert.NotEmpty(references);
        Assert.All(references, reference => Assert.Matches(@"(SharedKernel|\.Contracts)\.csproj$", reference));
    }

    [Fact]
    public void Contracts_reference_only_other_contracts()
    {
        var references = Included(Projects("*.Contracts.csproj"), "ProjectReference");

        Assert.NotEmpty(references);
        Assert.All(references, reference => Assert.EndsWith(".Contracts.csproj", reference));
    }

    [Fact]
    public void Contracts_reference_no_package()
    {
        var contracts = Projects("*.Contracts.csproj");

        Assert.NotEmpty(contracts);
        Assert.Empty(Included(contracts, "PackageReference"));
    }

    [Fact]
    public async Task Each_module_keeps_its_documents_in_its_own_schema()
    {
        var site = await Sites.Sample;
        var documents = site.Services.GetRequiredService<IDocumentStore>().Options.AllKnownDocumentTypes();

        foreach (var module in Site.Modules)
        {
            var own = documents.Where(document => document.DocumentType.Assembly == module.GetType().Assembly).ToList();
            Assert.NotEmpty(own);
            Assert.Equal(own, documents.Where(document => document.DatabaseSchemaName == module.Schema));
        }
    }

    [Theory]
    [MemberData(nameof(SourceFile.Modules), MemberType = typeof(SourceFile))]
    public void No_module_names_a_table_outside_its_schema(string name)
    {
        var ownSchema = Site.Modules.Single(module => module.GetType().Name == $"{name}Module").Schema;
        string[] schemas = [Site.Schema, Site.MessageSchema, "public", .. Site.Modules.Select(module => module.Schema)];
        var table = new Regex($@"(?:\b(?:from|join|into|update|table) |::|')({string.Join('|', schemas)})\.[a-z_]+");

        var named = SourceFile.Of(name).SelectMany(file => table.Matches(file.Text));

        Assert.Matches(table, "select id from places.listing");
        Assert.All(named, match => Assert.Equal(ownSchema, match.Groups[1].Value));
    }

    [Fact]
    public async Task A_second_start_finds_nothing_to_change_in_the_schema()
    {
        var site = await Sites.Sample;
        var database = site.Services.GetRequiredService<IDocumentStore>().Storage.Database;

        var difference = await Record.ExceptionAsync(() => database.AssertDatabaseMatchesConfigurationAsync());

        Assert.Null(difference);
    }

    private static string[] Projects(string pattern) =>
        Directory.GetFiles(Path.Combine(Files.Repository, "src"), pattern, SearchOption.AllDirectories);

    private static List<string> Included(IEnumerable<string> projects, string element)
    {
        var items = projects.SelectMany(project => XDocument.Load(project).Descendants(element));
        return [.. items.Select(item => (string)item.Attribute("Include")!)];
    }
}
