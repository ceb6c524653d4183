namespace Unpopular.Tests.Accounts;

public sealed class AccountExportTests(AccountExportTests.Exported exported)
    : IClassFixture<AccountExportTests.Exported>
{
    [Fact]
    public void The_download_holds_one_s_own_data()
    {
        foreach (var files in exported.Downloads)
        {
            Assert.Equal(exported.Person.Email, (string?)JsonNode.Parse(files["account/account.json"])["email"]);
            Assert.Equal(2, JsonNode.Parse(files["account/sessions.json"]).AsArray().Count);
            Assert.Single(JsonNode.Parse(files["account/failed-sign-ins.json"]).AsArray());
            Assert.StartsWith("RIFF", files["account/avatar.webp"]);
        }
    }

    [Fact]
    public void The_download_holds_no_secret()
    {
        foreach (var files in exported.Downloads)
            Assert.DoesNotMatch("argon2|Hash", string.Concat(files.Values));
    }

    /// <summary>A member with a picture, two sessions and a failed sign-in, who downloads by page and by API.</summary>
    public sealed class Exported : Fixture
    {
        internal Person Person { get; private set; }

        internal List<Dictionary<string, string>> Downloads { get; } = [];

        public override async ValueTask InitializeAsync()
        {
            Site = await Sites.Members;
            Person = await Site.NewMemberAsync();
            await Person.UploadAvatarAsync().ExpectSuccessAsync();
            var device = await Person.SignInAsync();
            await Person.FailToSignInAsync(times: 1);

            var fromPage = await device.GetAsync("/account/data?handler=Download");
            Downloads.Add(fromPage.Unzipped());
            Downloads.Add(await Person.ExportAccountAsync());
        }
    }
}
