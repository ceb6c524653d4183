namespace Unpopular.Places.Browse.ListOwnPlaces;

/// <summary>The newest places of a member, for their profile.</summary>
internal sealed record MemberPlaces(Member Member, PlaceList<PlaceCard> Places)
{
    public string FeedPath => $"/?author={Uri.EscapeDataString(Member.Name)}";
}
