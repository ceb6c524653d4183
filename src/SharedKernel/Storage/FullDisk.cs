using Npgsql;
using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Storage;

public static class FullDisk
{
    private const int NoSpaceOnUnix = 28;
    private const int OverQuotaOnLinux = 122;
    private const int OverQuotaOnMacOs = 69;
    private const int DiskFullOnWindows = unchecked((int)0x80070070);

    public static Refusal Refusal => new(StatusCodes.Status507InsufficientStorage, Message, Errors: []);

    private static string Message =>
        T(
            "Дискът на сайта е пълен, затова това не беше записано. Опитайте по-късно.",
            "The site’s disk is full, so this was not stored. Try again later."
        );

    /// <summary>Tells whether a fault, or any of its causes, is a full disk of the site or of its database.</summary>
    public static bool Caused(Exception? fault) =>
        fault switch
        {
            null => false,
            IOException { HResult: NoSpaceOnUnix or OverQuotaOnLinux or OverQuotaOnMacOs or DiskFullOnWindows } => true,
            PostgresException { SqlState: PostgresErrorCodes.DiskFull } => true,
            _ => Caused(fault.InnerException),
        };
}
