using Microsoft.AspNetCore.WebUtilities;
using Npgsql;

namespace Unpopular.Host.Database;

/// <summary>Reads <c>DATABASE_URL</c>. Its errors never repeat the value, which holds a password.</summary>
internal static class DatabaseUrl
{
    public const string Key = "DATABASE_URL";

    private static readonly string[] Schemes = ["postgres://", "postgresql://"];

    // Hosting services use libpq's names for options, and Npgsql calls these ones something else.
    private static readonly Dictionary<string, string> NpgsqlNames = new()
    {
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["connect_timeout"] = "Timeout",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
    };

    /// <summary>Takes either a URL or one of Npgsql's connection strings.</summary>
    public static NpgsqlConnectionStringBuilder Parse(string text)
    {
        var scheme = Array.Find(Schemes, known => text.StartsWith(known, StringComparison.OrdinalIgnoreCase));
        var settings = new NpgsqlConnectionStringBuilder();
        try
        {
            if (scheme is null)
                settings.ConnectionString = text;
            else
                ReadUrl(text[scheme.Length..], settings);
        }
        catch (Exception fault)
            when (fault is ArgumentException or FormatException or OverflowException or KeyNotFoundException)
        {
            throw Unreadable();
        }

        if (string.IsNullOrEmpty(settings.Host))
            throw Unreadable();

        return settings;
    }

    // The login is cut off by hand, because people paste passwords with "@", "#" or "/" unescaped, which Uri refuses.
    private static void ReadUrl(string afterScheme, NpgsqlConnectionStringBuilder settings)
    {
        var loginEnd = afterScheme.LastIndexOf('@');
        if (loginEnd >= 0)
            ReadLogin(afterScheme[..loginEnd], settings);

        var address = afterScheme[(loginEnd + 1)..];
        var lacksHost = address is ['/' or '?' or ':', ..];
        var url = new Uri(lacksHost ? $"postgres://localhost{address}" : $"postgres://{address}");

        settings.Host = url.IdnHost;
        if (url.Port > 0)
            settings.Port = url.Port;
        if (url.AbsolutePath.Length > 1)
            settings.Database = Uri.UnescapeDataString(url.AbsolutePath[1..]);

        foreach (var (name, values) in QueryHelpers.ParseQuery(url.Query))
            ReadOption(name, values.ToString(), settings);
    }

    private static void ReadLogin(string login, NpgsqlConnectionStringBuilder settings)
    {
        var parts = login.Split(':', count: 2);
        settings.Username = Uri.UnescapeDataString(parts[0]);
        settings.Password = parts is [_, var password] ? Uri.UnescapeDataString(password) : null;
    }

    private static void ReadOption(string name, string value, NpgsqlConnectionStringBuilder settings)
    {
        var npgsqlName = NpgsqlNames.GetValueOrDefault(name) ?? name.Replace("_", "", StringComparison.Ordinal);
        if (!settings.ContainsKey(npgsqlName))
            throw OperatorException.BadSetting(Key, $"has the unknown option \"{name}\".");

        // What libpq calls "verify-full" is "VerifyFull" to Npgsql.
        if (name == "sslmode")
            value = value.Replace("-", "", StringComparison.Ordinal);

        settings[npgsqlName] = value;
    }

    private static OperatorException Unreadable() =>
        OperatorException.BadSetting(
            Key,
            "must look like postgres://user:password@host:5432/database or Host=…;Username=…;Password=…;Database=…"
        );
}
