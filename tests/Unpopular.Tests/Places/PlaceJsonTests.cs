namespace Unpopular.Tests.Places;

public sealed class PlaceJsonTests : SoloSiteTest
{
    [Fact]
    public async Task The_api_gives_every_field_whatever_host_is_asked()
    {
        // The sample site will not do, since other tests add views there.
        var place = await Site.ImportOneAsync(Sites.SamplePlaces[0]);
        var expected = $$"""
            {
              "id": {{place.Id}},
              "url": "https://unpopular.test/places/{{place.Id}}/boyanski-vodopad",
              "title": "Боянски водопад",
              "description": "Първи абзац.\n\nВижте https://example.org/път?a=1&b=2. Край.",
              "city": "София", "province": "София-град", "latitude": 42.6297, "longitude": 23.2544,
              "category": "nature", "kind": "waterfall", "price": "free", "access": "moderate", "danger": "low",
              "photos": [
                {
                  "id": "link-1-1", "url": "https://res.cloudinary.com/demo/image/upload/v1/one.jpg",
                  "width": null, "height": null, "caption": "", "credit": ""
                },
                {
                  "id": "link-1-2", "url": "https://res.cloudinary.com/demo/image/upload/v1/two.jpg",
                  "width": null, "height": null, "caption": "", "credit": ""
                }
              ],
              "likes": 0, "views": 12, "author": null, "createdAt": "2021-12-31T22:30:00Z",
              "version": 1, "isFragile": false
            }
            """;

        var answer = await Site.Anyone.GetAsync(place.Api, ("Host", "forged.example"));

        Assert.Equal(JsonNode.Parse(expected).ToJsonString(), answer.Json.ToJsonString());
    }
}
