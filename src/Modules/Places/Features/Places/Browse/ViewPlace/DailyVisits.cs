using System.Security.Cryptography;

namespace Unpopular.Places.Browse.ViewPlace;

/// <summary>
/// Remembers the visits of one day without knowing whose they were. It holds only keyed hashes, in memory, and its key
/// is thrown away with it. It is not safe for threads.
/// </summary>
internal sealed class DailyVisits(DateOnly day)
{
    // This many hashes take about 20 MB. Any further visits of that day are not counted.
    private const int MostRemembered = 1_000_000;

    private readonly byte[] _key = RandomNumberGenerator.GetBytes(HMACSHA256.HashSizeInBytes);
    private readonly HashSet<long> _hashes = [];

    public DateOnly Day => day;

    /// <summary>Tells whether the visit is new, and so should be counted.</summary>
    public bool TryAdd(byte[] visit)
    {
        if (_hashes.Count >= MostRemembered)
            return false;

        var hash = HMACSHA256.HashData(_key, visit);
        return _hashes.Add(BitConverter.ToInt64(hash));
    }
}
