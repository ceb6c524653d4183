namespace Unpopular.Places.Catalog;

public enum Access
{
    Wheelchair,
    Easy,
    Moderate,
    Hard,
}
