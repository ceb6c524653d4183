using Npgsql;
using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Storage;

public static class FullDisk
{
    // ENOSPC and EDQUOT on Linux, EDQUOT on macOS, and Windows' ERROR_DISK_FULL.
    private static readonly int[] Codes = [28, 122, 69, unchecked((int)0x80070070)];

    public static Refusal Refusal =>
        new(
            StatusCodes.Status507InsufficientStorage,
            T(
                "Дискът на сайта е пълен, затова това не беше записано. Опитайте по-късно.",
                "The site’s disk is full, so this was not stored. Try again later."
            ),
            []
        );

    public static bool Caused(Exception? fault) =>
        fault is not null
        && (
            (fault is IOException && Codes.Contains(fault.HResult))
            || fault is PostgresException { SqlState: PostgresErrorCodes.DiskFull }
            || Caused(fault.InnerException)
        );
}
