using System.Xml.Linq;

namespace Unpopular.Tests.Community;

public sealed class PlaceListTests : SharedSiteTest
{
    // A member's lists must have different names.
    private readonly string _name = $"{Sites.Markup} {Person.NewName()}";

    private AddedPlace _cape;
    private string _list;

    [Fact]
    public async Task A_place_moved_to_the_front_stays_there_when_it_is_added_again()
    {
        await Owner.Api.PutAsync($"{_list}/places/{_cape.Id}?index=0", new { }).ExpectAsync(HttpStatusCode.OK);
        await Owner.Api.PutAsync($"{_list}/places/{_cape.Id}", new { }).ExpectAsync(HttpStatusCode.OK);

        await ShareAsync();
        var page = await Site.Anyone.PageAsync(_list.AsPage());
        Assert.Equal(["Нос Емине", "Стара чешма"], page.Texts(".rows a"));
    }

    [Fact]
    public async Task A_list_is_private_at_first()
    {
        foreach (var path in new[] { _list, _list.AsPage(), $"{_list}/download/gpx" })
            await Stranger.Api.GetAsync(path).ExpectAsync(HttpStatusCode.NotFound);

        var asFilter = await Stranger.Api.GetAsync($"/api/v1/places?collection={_list.IdInPath()}");
        asFilter.ErrorOf("collection");
    }

    [Fact]
    public async Task Anyone_sees_a_shared_list()
    {
        await ShareAsync();

        var page = await Site.Anyone.PageAsync(_list.AsPage());

        Assert.Equal(_name, page.Text("h1"));
        Assert.Equal(["Стара чешма", "Нос Емине"], page.Texts(".rows a"));
    }

    [Theory]
    [InlineData("gpx")]
    [InlineData("kml")]
    public async Task A_shared_list_downloads_in_its_own_order(string format)
    {
        await Owner.Api.PutAsync($"{_list}/places/{_cape.Id}?index=0", new { }).ExpectSuccessAsync();
        await ShareAsync();

        var file = await Site.Anyone.TextAsync($"{_list.AsPage()}?handler=Download&format={format}");

        var names = XDocument.Parse(file).Descendants().Where(element => element.Name.LocalName == "name");
        Assert.Equal([_name, "Нос Емине", "Стара чешма"], names.Select(name => name.Value));
    }

    [Fact]
    public async Task A_stranger_cannot_change_a_shared_list()
    {
        await ShareAsync();

        Answer[] meddling =
        [
            await Stranger.Api.PutAsync(_list, new { name = "Мой" }),
            await Stranger.Api.DeleteAsync($"{_list}/places/{_cape.Id}"),
            await Stranger.Api.DeleteAsync(_list),
        ];

        Assert.All(meddling, answer => answer.Expect(HttpStatusCode.Forbidden));
    }

    // The stranger owns the places, which gives no right to the list.
    private protected override async Task ArrangeAsync()
    {
        var spring = await NewPlaceAsync(Stranger);
        _cape = await Stranger.AddPlaceAsync(new { title = "Нос Емине", location = "42.7027, 27.8986" });
        _list = await Owner.MakeListAsync(new { name = _name }, spring, _cape);
    }

    private Task<string> ShareAsync() =>
        OwnerDevice.SubmitAsync(_list.AsPage(), "Save", new { isShared = "true" }).RedirectsAsync();
}
