using Unpopular.SharedKernel.Results;

namespace Unpopular.Places.Contracts;

public sealed record PlaceSummary(long Id, string Title, string Path, string? City, Guid? OwnerId);

/// <summary>Answered with <see cref="FoundPlaces"/>: the public ones, in the order asked.</summary>
public sealed record GetPlaces(IReadOnlyList<long> Ids);

public sealed record FoundPlaces(IReadOnlyList<PlaceSummary> Places);

/// <summary>Answered with <see cref="OwnerTotals"/>.</summary>
public sealed record GetOwnerTotals(Guid OwnerId);

public sealed record OwnerTotals(int Places, int Likes);

public enum MapFormat
{
    Gpx,
    Kml,
}

/// <summary>Answered with <see cref="MapFile"/>.</summary>
public sealed record WriteMapFile(string Title, IReadOnlyList<long> Ids, MapFormat Format);

public sealed record MapFile(byte[] Content, string MediaType, string FileName)
{
    public Download ToDownload() => new(new MemoryStream(Content), MediaType, FileName);
}

/// <summary>Places asks this for the <c>collection</c> filter, and whoever keeps collections answers with <see cref="CollectedPlaces"/>.</summary>
public sealed record FindCollectedPlaces(string Name, Guid? ViewerId);

/// <param name="PlaceIds">Null when this viewer has no such collection.</param>
public sealed record CollectedPlaces(string Title, IReadOnlyList<long>? PlaceIds)
{
    public const string Visited = "visited";
}

/// <summary>Answered with <see cref="HiddenPlaces"/>.</summary>
public sealed record GetHiddenPlaces;

public sealed record HiddenPlaces(IReadOnlyList<long> Ids);
