using Npgsql;

namespace Unpopular.Host.Database;

/// <summary>Reads <c>DATABASE_URL</c>. Its errors never repeat the value, which holds a password.</summary>
internal static class DatabaseUrl
{
    public const string Key = "DATABASE_URL";

    // The names that libpq, and so every hosting service, gives to Npgsql's options.
    private static readonly Dictionary<string, string> OptionNames = new()
    {
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["connect_timeout"] = "Timeout",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
    };

    public static NpgsqlConnectionStringBuilder Parse(string text)
    {
        var settings = new NpgsqlConnectionStringBuilder();
        try
        {
            if (
                text.StartsWith("postgres://", StringComparison.OrdinalIgnoreCase)
                || text.StartsWith("postgresql://", StringComparison.OrdinalIgnoreCase)
            )
                ReadUrl(text[(text.IndexOf("//", StringComparison.Ordinal) + 2)..], settings);
            else
                settings.ConnectionString = text;
        }
        catch (Exception e)
            when (e is ArgumentException or FormatException or OverflowException or KeyNotFoundException)
        {
            throw Unreadable();
        }

        return string.IsNullOrEmpty(settings.Host) ? throw Unreadable() : settings;
    }

    // By hand, because people paste passwords with "@", "#" or "/" unescaped, which Uri refuses.
    private static void ReadUrl(string afterScheme, NpgsqlConnectionStringBuilder settings)
    {
        var at = afterScheme.LastIndexOf('@');
        if (at >= 0)
        {
            var credentials = afterScheme[..at].Split(':', 2);
            settings.Username = Uri.UnescapeDataString(credentials[0]);
            settings.Password = credentials is [_, var password] ? Uri.UnescapeDataString(password) : null;
        }

        var rest = afterScheme[(at + 1)..];
        var url = new Uri($"postgres://{(rest is ['/' or '?' or ':', ..] ? "localhost" : "")}{rest}");
        settings.Host = url.IdnHost;
        if (url.Port > 0)
            settings.Port = url.Port;
        if (url.AbsolutePath.Length > 1)
            settings.Database = Uri.UnescapeDataString(url.AbsolutePath[1..]);

        foreach (var (name, values) in Microsoft.AspNetCore.WebUtilities.QueryHelpers.ParseQuery(url.Query))
        {
            var option = OptionNames.GetValueOrDefault(name) ?? name.Replace("_", "", StringComparison.Ordinal);
            if (!settings.ContainsKey(option))
                throw OperatorException.BadSetting(Key, $"has the unknown option \"{name}\".");
            settings[option] =
                name == "sslmode" ? values.ToString().Replace("-", "", StringComparison.Ordinal) : values.ToString();
        }
    }

    private static OperatorException Unreadable() =>
        OperatorException.BadSetting(
            Key,
            "must look like postgres://user:password@host:5432/database or Host=…;Username=…;Password=…;Database=…"
        );
}
