namespace Unpopular.Places.Contracts;

/// <summary>
/// Asks which place a merged one is part of now, after all later merges. The answer is a <see cref="Successor"/>.
/// </summary>
public sealed record GetSuccessor(long MergedId);
