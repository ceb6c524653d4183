namespace Unpopular.SharedKernel.Results;

/// <summary>How many there are of one kind of thing, for a page that says what a deletion takes with it.</summary>
/// <param name="Name">It names the kind for programs, and is the same in both languages.</param>
public sealed record Amount(string Name, string Label, int Count);
