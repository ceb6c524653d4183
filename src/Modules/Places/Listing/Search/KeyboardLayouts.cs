namespace Unpopular.Places.Listing;

/// <summary>
/// Undoes typing with the wrong layout switched on, between the Latin one and the Bulgarian standard (БДС).
/// </summary>
internal static class KeyboardLayouts
{
    // The two lists name the same keys in the same order.
    private const string Latin = "wertyuiop[asdfghjkl;'zxcbnm,./";
    private const string Bulgarian = "уеишщксдзцьяаожгтнвмчюйъфхпрлб";

    public static string Switch(string text)
    {
        var lower = text.ToLowerInvariant();
        var (from, to) = lower.Any(char.IsAsciiLetter) ? (Latin, Bulgarian) : (Bulgarian, Latin);
        return string.Concat(lower.Select(key => from.IndexOf(key) is >= 0 and var index ? to[index] : key));
    }
}
