namespace Unpopular.Places.Exchange.ServeOgc;

/// <summary>Writes a province as a GeoJSON Feature.</summary>
internal static class ProvinceFeature
{
    public static string Write(Province province)
    {
        var geometry = GeoJson.Write(province.Area.Shape);
        var feature = $$"""{"type":"Feature","geometry":{{geometry}}}""";
        var names = new { Name = province.Name.Bulgarian, EnglishName = province.Name.English };
        return JsonText.AddMembers(feature, new { Id = province.Slug, Properties = names });
    }
}
