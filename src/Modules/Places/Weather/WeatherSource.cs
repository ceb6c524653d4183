namespace Unpopular.Places.Weather;

/// <summary>The credit that a provider's terms ask for beside its data.</summary>
internal sealed record WeatherSource(string Name, string Url);
