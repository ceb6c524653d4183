using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text.Json;
using Npgsql;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Host.Database;

/// <summary>
/// Says how to reach the embedded server. The port is saved with the password, so that a restart of the server cuts
/// no running process off.
/// </summary>
internal sealed record ClusterAccess(int Port, string Password)
{
    /// <summary>The name of both the user and the database.</summary>
    public const string Name = "unpopular";

    private const int AnyPort = 0;
    private const int PasswordLength = 48;

    public static ClusterAccess New() => new(FreePort(AnyPort), RandomNumberGenerator.GetHexString(PasswordLength));

    /// <summary>Gives null when the file is missing or damaged.</summary>
    public static ClusterAccess? Load(string path)
    {
        try
        {
            var access = JsonSerializer.Deserialize<ClusterAccess>(File.ReadAllBytes(path), Json.Options);
            var isComplete = access is { Port: > 0 and <= IPEndPoint.MaxPort, Password: not null };
            return isComplete ? access : null;
        }
        catch (Exception fault) when (fault is FileNotFoundException or JsonException)
        {
            return null;
        }
    }

    public void Save(string path) => PrivateFiles.Write(path, JsonSerializer.SerializeToUtf8Bytes(this, Json.Options));

    /// <summary>Keeps its port, unless another program has taken it.</summary>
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
            // This leaves room under the server's 100 connections for commands that run beside the site.
            MaxPoolSize = 40,
            // These two need a server with no pooler in front, which only the embedded one is known to be.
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
        catch (SocketException) when (preferred != AnyPort)
        {
            return FreePort(AnyPort);
        }
    }
}
