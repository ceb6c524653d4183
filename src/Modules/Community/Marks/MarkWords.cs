namespace Unpopular.Community.Marks;

internal static class MarkWords
{
    /// <summary>Names the collection of the places that a member has marked in this way.</summary>
    public static string CollectionTitle(this MarkKind kind) =>
        kind switch
        {
            MarkKind.Liked => T("Харесани", "Liked"),
            MarkKind.Saved => T("Запазени", "Saved"),
            _ => T("Посетени", "Visited"),
        };
}
