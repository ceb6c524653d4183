using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Places;

public sealed class KindTests : SoloSiteTest
{
    [Fact]
    public async Task A_place_gets_its_kind_from_its_title()
    {
        var place = await AddAsync("Тихият водопад");

        Assert.Equal("waterfall", await KindOfAsync(place));
    }

    [Fact]
    public async Task A_kind_from_the_title_follows_the_title()
    {
        var place = await AddAsync("Тихият водопад");

        await ChangeAsync(place, new { title = "Тихата пещера", version = 1 });

        Assert.Equal("cave", await KindOfAsync(place));
    }

    [Theory]
    [InlineData("cave", "cave")]
    [InlineData("none", "")]
    public async Task The_author_s_choice_outlasts_any_title(string chosen, string kind)
    {
        var place = await AddAsync("Тихият водопад", chosen);

        await ChangeAsync(place, new { title = "Тихата крепост", version = 1 });

        Assert.Equal(kind, await KindOfAsync(place));
    }

    [Fact]
    public async Task Choosing_a_kind_sets_a_category_that_is_left_out()
    {
        var place = await AddAsync("Градището", kind: "fortress");

        var read = await place.ReadAsync();

        Assert.Equal("building", (string)read["category"]);
    }

    [Fact]
    public async Task An_unknown_kind_is_refused_with_the_choices()
    {
        var member = await Site.NewMemberAsync();

        var answer = await member.Api.PostAsync(
            "/api/v1/places",
            new
            {
                title = "Нещо",
                location = "42.5, 25.5",
                kind = "volcano",
            }
        );

        Assert.Contains("waterfall, cave", answer.Expect(HttpStatusCode.BadRequest).Text);
    }

    [Fact]
    public async Task Kinds_filter_a_list()
    {
        var place = await AddAsync("Градището", kind: "fortress");
        var ofOwner = $"/api/v1/places?author={place.Owner.Name}";

        Assert.Equal(["Градището"], await Site.Anyone.TitlesAsync($"{ofOwner}&kind=cave&kind=fortress"));
        Assert.Empty(await Site.Anyone.TitlesAsync($"{ofOwner}&kind=cave"));
    }

    [Fact]
    public async Task A_kind_has_a_page_of_its_own()
    {
        await AddAsync("Светлината на носа", kind: "lighthouse");

        var page = await Site.Anyone.PageAsync("/kinds/lighthouse");

        Assert.Contains("Lighthouses", page.Text("h1"));
        Assert.Contains("Светлината на носа", page.Texts(".card h3"));
    }

    [Theory]
    [MemberData(nameof(ExportTests.Formats), MemberType = typeof(ExportTests))]
    public async Task A_kind_goes_through_export_and_import(string format)
    {
        var place = await AddAsync("Тихият водопад", kind: "cave");
        var export = await Site.Anyone.GetAsync($"/api/v1/places/export?format={format}&author={place.Owner.Name}");

        var read = ReadFile.Of(export.Bytes);

        Assert.Equal("Cave", $"{Assert.Single(read.Places).Kind}");
    }

    [Theory]
    [MemberData(nameof(ExportTests.Formats), MemberType = typeof(ExportTests))]
    public async Task Having_no_kind_goes_through_export_and_import(string format)
    {
        var place = await AddAsync("Тихият водопад", kind: "none");
        var export = await Site.Anyone.GetAsync($"/api/v1/places/export?format={format}&author={place.Owner.Name}");

        var read = ReadFile.Of(export.Bytes);

        Assert.Null(Assert.Single(read.Places).Kind);
    }

    [Fact]
    public async Task Picking_in_the_form_what_the_title_says_is_a_choice_too()
    {
        var place = await AddAsync("Крепост Овеч");
        var device = await place.Owner.SignInAsync();
        await device
            .SubmitAsync($"/places/{place.Id}/edit", "Save changes", new { kind = "fortress" })
            .RedirectsAsync();

        await ChangeAsync(place, new { title = "Овеч", version = 2 });

        Assert.Equal("fortress", await KindOfAsync(place));
    }

    [Fact]
    public async Task Importing_a_file_again_leaves_a_kind_that_was_chosen_since()
    {
        const string Row = "name,lat,lon,description\nГърмящият водопад,42.91,25.91,";
        await Site.ImportAsync($"{Row}Първо");
        var ids = await Site.Anyone.ListAsync<long>("/api/v1/places?q=Гърмящият", "id");
        var path = $"/api/v1/places/{Assert.Single(ids)}";
        var admin = await Site.NewMemberAsync(Role.Admin);
        await admin.Api.PutAsync(path, new { kind = "spring", version = 1 }).ExpectAsync(HttpStatusCode.OK);

        await Site.ImportAsync($"{Row}Второ");

        var place = await admin.Api.JsonAsync(path);
        Assert.Equal("spring", (string)place["kind"]);
    }

    [Theory]
    [InlineData("kind", "кале")]
    [InlineData("вид", "крепост")]
    [InlineData("type", "castle")]
    public void A_table_may_name_a_kind_in_any_of_its_words(string column, string word)
    {
        var read = ReadFile.Of($"name,lat,lon,{column}\nГрадището,42.5,25.5,{word}\n");

        Assert.Equal("Fortress", $"{Assert.Single(read.Places).Kind}");
        Assert.Empty(read.Warnings);
    }

    [Theory]
    [InlineData("survey point")]
    [InlineData("cave")]
    public async Task A_custom_property_named_kind_stays_the_owner_s(string custom)
    {
        var owner = await Site.NewMemberAsync();
        var feature = Features.Point("mine", $$"""{"title":"Тихият водопад","kind":"{{custom}}"}""");
        await owner.Api.PostAsync("/api/v1/features", feature).ExpectAsync(HttpStatusCode.Created);

        var stored = await owner.Api.JsonAsync("/api/v1/features/mine");
        var kinds = await owner.Api.ListAsync<string>($"/api/v1/places?author={owner.Name}", "kind");

        Assert.Equal(custom, (string)stored["properties"]["kind"]);
        Assert.Equal(["waterfall"], kinds);
    }

    private static async Task<string> KindOfAsync(AddedPlace place)
    {
        var read = await place.Owner.Api.JsonAsync(place.Api);
        return $"{read["kind"]}";
    }

    private static Task<Answer> ChangeAsync(AddedPlace place, object change) =>
        place.Owner.Api.PutAsync(place.Api, change).ExpectAsync(HttpStatusCode.OK);

    private Task<AddedPlace> AddAsync(string title, string kind = null) =>
        Site.AddPlaceOfNewMemberAsync(
            new
            {
                title,
                location = "42.5, 25.5",
                kind,
            }
        );
}
