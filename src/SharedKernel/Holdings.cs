using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel;

/// <summary>What the site holds of one member's, counted before their account is deleted.</summary>
/// <param name="Private">It always goes with the account.</param>
/// <param name="Published">It goes unless the content is kept, and includes what others have added to it.</param>
public sealed record Holdings(IReadOnlyList<Amount> Private, IReadOnlyList<Amount> Published)
{
    public static readonly Holdings None = new([], []);

    public static async Task<Holdings> OfAsync(
        Guid memberId,
        IEnumerable<IPersonalData> modules,
        CancellationToken cancellation
    )
    {
        var all = None;
        foreach (var module in modules)
        {
            var part = await module.CountAsync(memberId, cancellation);
            all = new Holdings([.. all.Private, .. part.Private], [.. all.Published, .. part.Published]);
        }

        return all;
    }
}
