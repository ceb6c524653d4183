namespace Unpopular.Places.Contribute.ReviewHistory;

/// <param name="Version">The place's latest version, as the caller knows it.</param>
internal sealed record Reversion(int? Version);
