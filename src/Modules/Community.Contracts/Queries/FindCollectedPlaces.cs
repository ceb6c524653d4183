namespace Unpopular.Community.Contracts;

/// <summary>Asks for the places that someone marked or listed. The answer is <see cref="CollectedPlaces"/>.</summary>
/// <param name="Name">The value of the <c>collection</c> filter: a kind of mark, or a list's id.</param>
public sealed record FindCollectedPlaces(string Name, Guid? ViewerId);
