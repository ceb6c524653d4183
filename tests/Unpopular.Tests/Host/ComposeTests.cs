using System.Text.Json;
using Unpopular.Host.Database;
using YamlDotNet.Serialization;

namespace Unpopular.Tests.Host;

public sealed class ComposeTests
{
    private readonly JsonObject _services = ReadServices();

    [Fact]
    public void Compose_runs_the_app_with_a_database_and_a_mail_server() =>
        Assert.Equal(["app", "database", "mail"], _services.Select(service => service.Key));

    [Fact]
    public void Compose_joins_the_app_to_its_database()
    {
        var database = _services["database"]!["environment"]!;

        var url = DatabaseUrl.Parse((string)_services["app"]!["environment"]!["DATABASE_URL"]!);

        Assert.Equal("database", url.Host);
        Assert.Equal((string?)database["POSTGRES_USER"], url.Username);
        Assert.Equal((string?)database["POSTGRES_PASSWORD"], url.Password);
    }

    [Fact]
    public void Compose_publishes_only_on_loopback()
    {
        var ports = _services.SelectMany(service => service.Value!["ports"]?.AsArray() ?? []).ToList();

        Assert.NotEmpty(ports);
        Assert.All(ports, port => Assert.StartsWith("127.0.0.1:", (string)port!));
    }

    private static JsonObject ReadServices()
    {
        var text = File.ReadAllText(Path.Combine(Files.Repository, "compose.yaml"));
        var yaml = new Deserializer().Deserialize(text);
        return JsonSerializer.SerializeToNode(yaml)!["services"]!.AsObject();
    }
}
