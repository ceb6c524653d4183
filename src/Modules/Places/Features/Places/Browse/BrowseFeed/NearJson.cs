namespace Unpopular.Places.Browse.BrowseFeed;

/// <param name="Name">The settlement's, or null for coordinates.</param>
/// <param name="RadiusKm">It is 50 or what q says, or more when nothing is that near. Null means any distance.</param>
internal sealed record NearJson(string? Name, string? Province, double Latitude, double Longitude, double? RadiusKm)
{
    public static NearJson Of(Locality near, double? radiusKm)
    {
        var province = Geography.Province.Find(near.Town?.Province)?.Name.Bulgarian;
        return new(near.Town?.Name, province, near.Position.Latitude, near.Position.Longitude, radiusKm);
    }
}
