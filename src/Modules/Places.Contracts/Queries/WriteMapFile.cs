namespace Unpopular.Places.Contracts;

/// <summary>The answer is a <see cref="MapFile"/> of the public ones among these places.</summary>
public sealed record WriteMapFile(string Title, IReadOnlyList<long> Ids, MapFormat Format);
