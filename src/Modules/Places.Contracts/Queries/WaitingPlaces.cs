namespace Unpopular.Places.Contracts;

/// <summary>It answers <see cref="GetWaitingPlaces"/>.</summary>
/// <param name="LatestId">It is 0 when none waits.</param>
/// <param name="Path">The page that lists them.</param>
public sealed record WaitingPlaces(int Count, long LatestId, string Path);
