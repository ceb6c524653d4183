namespace Unpopular.Community.KeepNotes;

/// <summary>A member keeps their note on a hidden place, so something must stand in for the place.</summary>
internal static class HiddenPlace
{
    public static PlaceSummary StandIn(long id) =>
        new(id, T("Скрито място", "A hidden place"), $"/places/{id}", City: null, OwnerId: null);
}
