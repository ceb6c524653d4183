namespace Unpopular.Places.Catalog;

public enum ChangeKind
{
    Added,
    Imported,
    Edited,
    Suggested,
    Reverted,
}
