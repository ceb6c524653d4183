using Microsoft.Extensions.Configuration;
using Unpopular.Places.Geography;

namespace Unpopular.Tests.Places;

public sealed class GeographyTests
{
    private static readonly Position Paris = new(48.85, 2.35);
    private static readonly Position Sofia = new(42.7, 23.3);

    [Fact]
    public void There_are_28_provinces() => Assert.Equal(28, Province.All.Count);

    [Fact]
    public void Each_capital_lies_in_a_province_of_its_own()
    {
        var capitals = Town.All.Where(town => town.IsCapital);

        var provinces = capitals.Select(town => Province.At(town.Position)).OfType<Province>();

        // Sofia is the capital of two.
        Assert.Equal(27, provinces.Distinct().Count());
    }

    [Theory]
    [InlineData(43.3612, 28.4656, "dobrich")]
    [InlineData(42.4680, 27.5530, "burgas")]
    [InlineData(43.9931, 22.8864, "vidin")]
    public void A_cape_an_island_or_the_Danube_s_bank_is_inside(double latitude, double longitude, string province)
    {
        var position = new Position(latitude, longitude);

        Assert.Equal(province, Province.At(position)?.Slug);
        Assert.True(Region.Bulgaria.Contains(position));
    }

    [Theory]
    [InlineData(44.4268, 26.1025)]
    [InlineData(42.8, 28.6)]
    public void Bucharest_or_the_open_sea_is_outside(double latitude, double longitude)
    {
        var position = new Position(latitude, longitude);

        Assert.Null(Province.At(position));
        Assert.False(Region.Bulgaria.Contains(position));
    }

    [Fact]
    public void The_region_can_be_the_world()
    {
        var region = RegionSetTo("world");

        Assert.True(region.Contains(Paris));
        Assert.True(region.Contains(Sofia));
    }

    [Fact]
    public void The_region_can_come_from_a_file()
    {
        const string AroundParis = """
            {
              "type": "Feature",
              "properties": {},
              "geometry": { "type": "Polygon", "coordinates": [[[2,48],[3,48],[3,49],[2,49],[2,48]]] }
            }
            """;
        using var folder = new TempFolder();

        var region = RegionSetTo(folder.Write("paris.geojson", AroundParis));

        Assert.True(region.Contains(Paris));
        Assert.False(region.Contains(Sofia));
    }

    private static Region RegionSetTo(string value) =>
        Region.Read(new ConfigurationBuilder().AddInMemoryCollection([new("Unpopular:Region", value)]).Build());
}
