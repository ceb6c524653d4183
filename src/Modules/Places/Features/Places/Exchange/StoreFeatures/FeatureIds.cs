using Marten;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Exchange.StoreFeatures;

/// <summary>An address names a Feature by an id that the caller gave it, or else by its place's id.</summary>
internal static class FeatureIds
{
    public static readonly ApiParameter Parameter = new(
        "id",
        new("Ваше собствено id, или иначе номер на място.", "One of your own ids, or else a place's id.")
    );

    public static string? In(HttpRequest request)
    {
        // Routing unescapes everything but a slash.
        var segment = request.RouteValues[Parameter.Name] as string;
        return segment?.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Gives the place's id for one of the member's own ids. Any other id comes back as it is.</summary>
    public static async Task<string?> PlaceIdOfFeatureAsync(
        this IQuerySession session,
        string? id,
        Member? member,
        CancellationToken cancellation
    )
    {
        // PostgreSQL fails on a text with the null character, and no stored id has one.
        if (member is null || id is null || id.Contains('\0'))
            return id;

        var own = await session.ColumnAsync<long>(
            $"select id from places.mt_doc_place where feature_key = {Place.FeatureKeyOf(member.Id, id)}",
            cancellation
        );
        return own.Count == 0 ? id : $"{own[0]}";
    }
}
