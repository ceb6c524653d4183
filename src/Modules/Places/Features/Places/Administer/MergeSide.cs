using Unpopular.Community.Contracts;

namespace Unpopular.Places.Administer;

/// <summary>One of the two places of a merge, as the page shows it.</summary>
internal sealed record MergeSide(Place Place, string? Author, Additions Additions)
{
    /// <summary>The fields that say something, apart from the title, which heads the side.</summary>
    public IEnumerable<(Phrase Label, string Value)> Fields()
    {
        foreach (var field in PlaceField.All.Where(field => field.Name != "title"))
        {
            if (field.Show(Place.Details) is { Length: > 0 } value)
                yield return (field.Label, value);
        }
    }
}
