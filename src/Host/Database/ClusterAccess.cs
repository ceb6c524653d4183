using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text.Json;
using Npgsql;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Host.Database;

/// <summary>How to reach the embedded server. The port is kept, so that a restart of the server cuts no one off.</summary>
internal sealed record ClusterAccess(int Port, string Password)
{
    /// <summary>Of both the user and the database.</summary>
    public const string Name = "unpopular";

    public static ClusterAccess New() => new(FreePort(0), RandomNumberGenerator.GetHexString(48));

    /// <summary>Null when the file is missing or damaged.</summary>
    public static ClusterAccess? Load(string path)
    {
        try
        {
            return
                JsonSerializer.Deserialize<ClusterAccess>(File.ReadAllBytes(path), Json.Options)
                    is { Port: > 0 and <= IPEndPoint.MaxPort, Password: not null } access
                ? access
                : null;
        }
        catch (Exception e) when (e is FileNotFoundException or JsonException)
        {
            return null;
        }
    }

    public void Save(string path) => PrivateFiles.Write(path, JsonSerializer.SerializeToUtf8Bytes(this, Json.Options));

    public ClusterAccess OnFreePort() => this with { Port = FreePort(Port) };

    public NpgsqlConnectionStringBuilder Connection() =>
        new()
        {
            Host = IPAddress.Loopback.ToString(),
            Port = Port,
            Username = Name,
            Password = Password,
            Database = Name,
            SslMode = SslMode.Disable,
            // Leaves room under the server's 100 connections for commands that run beside the site.
            MaxPoolSize = 40,
            // Both need a server with no pooler in front, which only the embedded one is known to be.
            MaxAutoPrepare = 200,
            NoResetOnClose = true,
        };

    private static int FreePort(int preferred)
    {
        try
        {
            using var listener = new TcpListener(IPAddress.Loopback, preferred);
            listener.Start();
            return ((IPEndPoint)listener.LocalEndpoint).Port;
        }
        catch (SocketException) when (preferred != 0)
        {
            return FreePort(0);
        }
    }
}
