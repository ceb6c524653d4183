namespace Unpopular.Places.Catalog;

public enum PlaceSource
{
    Starter,
    OriginalSite,
    Member,
    File,
}
