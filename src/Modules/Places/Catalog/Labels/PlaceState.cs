namespace Unpopular.Places.Catalog;

internal enum PlaceState
{
    Public,
    Hidden,
    Waiting,
}
