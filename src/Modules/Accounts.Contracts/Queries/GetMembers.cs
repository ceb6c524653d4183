namespace Unpopular.Accounts.Contracts;

/// <summary>Asks for members by id. The answer is <see cref="FoundMembers"/>, without former members.</summary>
public sealed record GetMembers(IReadOnlyList<Guid> Ids)
{
    /// <summary>Asks once for all the people on a page, whose ids may repeat or be missing.</summary>
    public static GetMembers Of(IEnumerable<Guid?> ids) => new([.. ids.OfType<Guid>().Distinct()]);
}
