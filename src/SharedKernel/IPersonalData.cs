using System.IO.Compression;

namespace Unpopular.SharedKernel;

/// <summary>
/// A module's part of "download my data". A module that has one also erases that data on <c>AccountDeleted</c>.
/// </summary>
public interface IPersonalData
{
    Task WriteAsync(Guid memberId, ZipArchive archive, CancellationToken cancellation);

    /// <summary>
    /// Counts what deleting the account would take. A module with nothing worth a count leaves this out.
    /// </summary>
    Task<Holdings> CountAsync(Guid memberId, CancellationToken cancellation) => Task.FromResult(Holdings.None);
}
