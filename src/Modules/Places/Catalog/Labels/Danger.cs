namespace Unpopular.Places.Catalog;

public enum Danger
{
    None,
    Low,
    Medium,
    High,
}
