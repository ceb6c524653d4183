namespace Unpopular.Places.Exchange.ServeOgc;

/// <summary>A link as the standard writes it.</summary>
internal sealed record OgcLink(string Href, string Rel, string Type);
