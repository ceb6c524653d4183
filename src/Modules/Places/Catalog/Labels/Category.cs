namespace Unpopular.Places.Catalog;

public enum Category
{
    Building,
    View,
    Nature,
    Art,
    Venue,
    Other,
}
