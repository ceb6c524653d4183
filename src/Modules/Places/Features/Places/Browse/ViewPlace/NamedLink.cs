namespace Unpopular.Places.Browse.ViewPlace;

internal sealed record NamedLink(string Name, string Url);
