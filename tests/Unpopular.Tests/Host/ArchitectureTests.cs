using System.Text.RegularExpressions;
using System.Xml.Linq;
using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Host;
using YamlDotNet.Serialization;

namespace Unpopular.Tests.Host;

public sealed class ArchitectureTests
{
    private static readonly string Source = Path.Combine(Files.Repository, "src");

    [Fact]
    public void Only_the_host_references_a_module()
    {
        var projects = Directory
            .GetFiles(Source, "*.csproj", SearchOption.AllDirectories)
            .Where(path => !path.EndsWith("Host.csproj", StringComparison.Ordinal));
        var references = projects
            .SelectMany(project => XDocument.Load(project).Descendants("ProjectReference"))
            .Select(reference => (string)reference.Attribute("Include")!)
            .ToList();
        Assert.NotEmpty(references);
        Assert.All(references, reference => Assert.Matches(@"(SharedKernel|\.Contracts)\.csproj$", reference));
    }

    [Fact]
    public async Task Each_module_keeps_its_documents_in_its_own_schema()
    {
        var documents = (await Sites.Sample)
            .Services.GetRequiredService<IDocumentStore>()
            .Options.AllKnownDocumentTypes();
        foreach (var module in Site.Modules)
        {
            var own = documents.Where(document => document.DocumentType.Assembly == module.GetType().Assembly).ToList();
            Assert.NotEmpty(own);
            Assert.Equal(own, documents.Where(document => document.DatabaseSchemaName == module.Schema));
        }
    }

    [Fact]
    public void No_module_names_a_table_outside_its_schema()
    {
        string[] schemas = [Site.Schema, Site.MessageSchema, "public", .. Site.Modules.Select(module => module.Schema)];
        var table = new Regex($@"(?:\b(?:from|join|into|update|table) |::|')({string.Join('|', schemas)})\.[a-z_]+");
        Assert.Matches(table, "select id from places.listing");
        foreach (var module in Site.Modules)
        {
            var folder = Path.Combine(
                Source,
                "Modules",
                module.GetType().Assembly.GetName().Name!["Unpopular.".Length..]
            );
            var named = Directory
                .GetFiles(folder, "*.cs", SearchOption.AllDirectories)
                .SelectMany(file => table.Matches(File.ReadAllText(file)));
            Assert.All(named, match => Assert.Equal(module.Schema, match.Groups[1].Value));
        }
    }

    [Fact]
    public async Task Every_route_declares_who_may_use_it()
    {
        var routes = (await Sites.Sample)
            .Services.GetRequiredService<EndpointDataSource>()
            .Endpoints.OfType<RouteEndpoint>()
            .ToList();
        Assert.Contains(routes, route => route.RoutePattern.RawText == "account/password");
        Assert.Empty(
            routes
                .Where(route =>
                    route.Metadata.GetMetadata<IAllowAnonymous>() is null
                    && route.Metadata.GetOrderedMetadata<IAuthorizeData>().All(data => data.Policy is null)
                )
                .Select(route => route.DisplayName)
        );
    }

    [Fact]
    public async Task A_route_that_declares_nothing_admits_no_one()
    {
        await using var site = await TestSite.StartAsync(
            new() { Routes = app => app.MapGet("/api/v1/forgotten", () => "open") }
        );
        var admin = await site.NewMemberAsync(Unpopular.SharedKernel.Security.Role.Admin);
        Assert.Equal(HttpStatusCode.Forbidden, (await admin.Api.GetAsync("/api/v1/forgotten")).Status);
    }

    [Fact]
    public async Task A_second_start_finds_nothing_to_change_in_the_schema() =>
        Assert.Null(
            await Record.ExceptionAsync(async () =>
                await (await Sites.Sample)
                    .Services.GetRequiredService<IDocumentStore>()
                    .Storage.Database.AssertDatabaseMatchesConfigurationAsync()
            )
        );

    [Fact]
    public void Compose_joins_the_app_to_its_database_and_publishes_only_on_loopback()
    {
        var yaml = new Deserializer().Deserialize(File.ReadAllText(Path.Combine(Files.Repository, "compose.yaml")));
        var services = System.Text.Json.JsonSerializer.SerializeToNode(yaml)!["services"]!.AsObject();
        var (url, database) = (
            Unpopular.Host.Database.DatabaseUrl.Parse((string)services["app"]!["environment"]!["DATABASE_URL"]!),
            services["database"]!["environment"]!
        );

        Assert.Equal(["app", "database", "mail"], services.Select(service => service.Key));
        Assert.Equal(
            ("database", (string?)database["POSTGRES_USER"], (string?)database["POSTGRES_PASSWORD"]),
            (url.Host, url.Username, url.Password)
        );
        Assert.All(services.SelectMany(service => service.Value!["ports"]?.AsArray() ?? []), port =>
            Assert.StartsWith("127.0.0.1:", (string)port!)
        );
    }

    [Fact]
    public void Every_test_that_the_security_page_names_exists()
    {
        var tests = typeof(ArchitectureTests)
            .Assembly.GetExportedTypes()
            .SelectMany(type => type.GetMethods())
            .Select(method => method.Name)
            .ToList();
        var named = Regex.Matches(
            File.ReadAllText(Path.Combine(Files.Repository, "docs/security.md")),
            "`([A-Z][a-z]*(?:_[A-Za-z0-9]+){2,})`"
        );
        Assert.NotEmpty(named);
        Assert.All(named, name =>
            Assert.Contains(tests, test => test.StartsWith(name.Groups[1].Value, StringComparison.Ordinal))
        );
    }
}
