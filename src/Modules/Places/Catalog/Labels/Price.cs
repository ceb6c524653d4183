namespace Unpopular.Places.Catalog;

public enum Price
{
    Free,
    Low,
    Medium,
    High,
}
