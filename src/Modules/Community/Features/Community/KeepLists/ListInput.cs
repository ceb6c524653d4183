namespace Unpopular.Community.KeepLists;

/// <summary>In a change, what is left out stays.</summary>
/// <param name="IsShared">Whether anyone with its link may see it.</param>
internal sealed record ListInput(string? Name, bool? IsShared);
