namespace Unpopular.Places.Contracts;

/// <summary>How many public places a member has, and how many likes those have.</summary>
public sealed record OwnerTotals(int Places, int Likes);
