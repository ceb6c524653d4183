namespace Unpopular.Places.Exchange.PreviewImport;

internal sealed record LinkedPlaceJson(long Id, string Title, string Url);
