using System.Globalization;

namespace Unpopular.Places.Shared;

/// <summary>The two fields that say where a search starts, and how far it reaches.</summary>
/// <param name="defaultKm">When there is no default radius, the form also offers "Any".</param>
internal sealed class OriginFields(FilterQuery query, int? defaultKm = null)
{
    private static readonly string[] UsualRadii = ["5", "10", "25", "50", "100", "200"];

    public string? Near => query["near"];

    public bool AllowsAnyRadius => defaultKm is null;

    public string? Radius { get; } = query["radiusKm"] ?? defaultKm?.ToString(CultureInfo.InvariantCulture);

    /// <summary>An unusual radius in the address is offered too, so that the form keeps it.</summary>
    public IEnumerable<string> Radii => Radius is null ? UsualRadii : UsualRadii.Union([Radius]);
}
