using Unpopular.SharedKernel;

namespace Unpopular.Host.Database;

/// <summary>Starts the embedded server again when it has died under a running site, as nothing else would.</summary>
internal sealed class DatabaseWatch(DatabaseServer database, ILogger<DatabaseWatch> logger)
    : PeriodicWork(TimeSpan.FromSeconds(5), logger)
{
    public override Task RunOnceAsync(CancellationToken cancellation) => database.ReviveAsync(cancellation);
}
