using Unpopular.Community.Marks;

namespace Unpopular.Community.MarkPlaces;

/// <param name="DeletedTitles">The places of the collection that wait in the bin.</param>
internal sealed record ShownCollection(MarkKind Kind, IReadOnlyList<string> DeletedTitles);
