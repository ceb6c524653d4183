using ImageMagick;

namespace Unpopular.Tests.Accounts;

public sealed class ProfileTests : SharedSiteTest
{
    [Fact]
    public async Task Another_member_s_name_is_refused()
    {
        var answer = await RenameAsync(StrangerDevice, Owner.Name);

        answer.Expect(HttpStatusCode.Conflict);
    }

    [Fact]
    public async Task The_profile_follows_the_name()
    {
        var person = await Site.NewMemberAsync();
        var device = await person.SignInAsync();

        await RenameAsync(device, "Скитник").RedirectsAsync();

        var path = await Site.Anyone.GetAsync("/users/скитник").RedirectsAsync();
        var page = await Site.Anyone.PageAsync(path);
        var profile = await Site.Anyone.JsonAsync("/api/v1/users/Скитник");
        Assert.Equal("Скитник", page.Text("h1"));
        Assert.Equal("Скитник", (string?)profile["username"]);
        await Site.Anyone.GetAsync($"/users/{person.Name}").ExpectAsync(HttpStatusCode.NotFound);
    }

    [Theory]
    [InlineData("/users")]
    [InlineData("/api/v1/users")]
    public async Task A_profile_never_shows_the_address(string profiles)
    {
        var profile = await Site.Anyone.TextAsync($"{profiles}/{Owner.Name}");

        Assert.DoesNotContain(Owner.Email, profile);
    }

    [Fact]
    public async Task What_is_no_name_finds_no_profile()
    {
        await Site.Anyone.GetAsync($"/users/{Owner.Email}").ExpectAsync(HttpStatusCode.NotFound);
        await Site.Anyone.GetAsync("/users/a%20b").ExpectAsync(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task An_avatar_is_a_square_WebP_that_outlasts_a_refused_upload()
    {
        var person = await Site.NewMemberAsync();
        var url = await NewAvatarAsync(person);

        var refused = await person.UploadAvatarAsync("no photo"u8.ToArray());

        refused.ErrorOf("file");
        var avatar = await Site.Anyone.GetAsync(url).ExpectSuccessAsync();
        var image = new MagickImageInfo(avatar.Bytes);
        Assert.Equal((256u, 256u, MagickFormat.WebP), (image.Width, image.Height, image.Format));
    }

    [Fact]
    public async Task An_avatar_s_files_go_when_it_is_replaced_or_removed()
    {
        var person = await Site.NewMemberAsync();
        var device = await person.SignInAsync();
        var replaced = await NewAvatarAsync(person);
        var removed = await NewAvatarAsync(person);

        await device.SubmitAsync("/account", "Remove picture").RedirectsAsync();
        await Site.SettleAsync();

        await Site.Anyone.GetAsync(replaced).ExpectAsync(HttpStatusCode.NotFound);
        await Site.Anyone.GetAsync(removed).ExpectAsync(HttpStatusCode.NotFound);
    }

    private static Task<Answer> RenameAsync(Visitor device, string username) =>
        device.SubmitAsync("/account", "Change name", new { username, password = Person.GoodPassword });

    /// <summary>Gives the picture's address.</summary>
    private async Task<string> NewAvatarAsync(Person person)
    {
        await person.UploadAvatarAsync().ExpectAsync(HttpStatusCode.NoContent);
        var profile = await Site.Anyone.JsonAsync($"/api/v1/users/{person.Name}");
        return (string)profile["avatarUrl"];
    }
}
