namespace Unpopular.Places.Weather;

/// <summary>A provider allows this many calls in any period of this length.</summary>
internal sealed record CallLimit(int Calls, TimeSpan Period);
