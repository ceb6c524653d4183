using Npgsql;
using Unpopular.Host.Database;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Tests.Host;

public sealed class DatabaseUrlTests
{
    [Theory]
    [InlineData("postgres://ana:secret@db.example:6432/site", "db.example", 6432, "secret")]
    [InlineData("postgresql://ana:p%40ss%2Fword@db.example/site", "db.example", 5432, "p@ss/word")]
    [InlineData("postgres://ana:p@ss#w/o:rd@db.example/site", "db.example", 5432, "p@ss#w/o:rd")]
    [InlineData("postgres://ana@[::1]:5433/site", "::1", 5433, null)]
    [InlineData("postgres:///site?host=/var/run/postgresql&user=ana", "/var/run/postgresql", 5432, null)]
    [InlineData("Host=db.example;Username=ana;Password=secret;Database=site", "db.example", 5432, "secret")]
    public void A_url_or_a_connection_string_is_read(string text, string host, int port, string? password)
    {
        var settings = DatabaseUrl.Parse(text);

        Assert.Equal(host, settings.Host);
        Assert.Equal(port, settings.Port);
        Assert.Equal("ana", settings.Username);
        Assert.Equal(password, settings.Password);
        Assert.Equal("site", settings.Database);
    }

    [Fact]
    public void Options_go_by_the_names_that_hosting_services_use()
    {
        const string Options = "sslmode=verify-full&channel_binding=require&connect_timeout=7&application_name=x";

        var settings = DatabaseUrl.Parse($"postgres://a:b@c/d?{Options}");

        Assert.Equal(SslMode.VerifyFull, settings.SslMode);
        Assert.Equal(ChannelBinding.Require, settings.ChannelBinding);
        Assert.Equal(7, settings.Timeout);
        Assert.Equal("x", settings.ApplicationName);
    }

    [Theory]
    [InlineData("postgres://ana:secret@db:port/site")]
    [InlineData("postgres://ana:secret@db/site?colour=red")]
    [InlineData("postgres://ana:secret@db/site?sslmode=perhaps")]
    [InlineData("Password=secret")]
    [InlineData("secret")]
    public void A_wrong_one_is_refused_without_repeating_the_password(string text)
    {
        var refusal = Assert.Throws<OperatorException>(() => DatabaseUrl.Parse(text));

        Assert.Contains("DATABASE_URL", refusal.Message);
        Assert.DoesNotContain("secret", refusal.Message);
    }
}
