namespace Unpopular.Tests.Community;

public sealed class NoteTests : SharedSiteTest
{
    private const string Secret = "Тайна";
    private const string SecretNote = $"<div><strong>{Secret}</strong> пътека</div>";

    private static readonly string TooLong = new('я', 5_001);

    private AddedPlace _place;

    private string Note => $"{_place.Api}/note";

    [Fact]
    public async Task A_note_is_sanitised()
    {
        var html =
            """<div onclick="x()"><strong>Тайна</strong> пътека<script>alert(1)</script><img src=x onerror=y>"""
            + """<a href="javascript:z()">тук</a> &lt;b&gt;</div>""";

        var saved = await Owner.Api.PutAsync(Note, new { html }).ExpectAsync(HttpStatusCode.OK);

        Assert.Equal("<div><strong>Тайна</strong> пътека<a>тук</a> &lt;b&gt;</div>", (string?)saved.Json["html"]);
    }

    [Theory]
    [InlineData("я", 5_001)]
    [InlineData("&#1;", 1)]
    [InlineData("<b><div>", 1_900)]
    public async Task A_note_that_is_too_long_unprintable_or_too_deep_is_refused(string piece, int times)
    {
        var html = string.Concat(Enumerable.Repeat(piece, times));

        var answer = await Owner.Api.PutAsync(Note, new { html });

        answer.ErrorOf("html");
    }

    [Fact]
    public async Task An_old_version_overwrites_no_note()
    {
        await Owner.WriteNoteAsync(_place, "Първа");

        var answer = await Owner.Api.PutAsync(Note, new { html = "Остаряло", version = 0 });

        answer.Expect(HttpStatusCode.Conflict);
    }

    [Fact]
    public async Task A_stale_device_cannot_overwrite_a_note_that_was_cleared_then_written_anew()
    {
        await Owner.WriteNoteAsync(_place, "Първа");
        var staleForm = await OwnerDevice.PageAsync(_place.Page);
        await Owner.Api.DeleteAsync(Note).ExpectSuccessAsync();
        await Owner.Api.PutAsync(Note, new { html = "Нова", version = 0 }).ExpectAsync(HttpStatusCode.OK);

        // A form that comes back with a refusal must not have picked up the newer version.
        var refused = await OwnerDevice.SubmitAsync(staleForm, "Save the note", new { text = TooLong });
        var mended = await OwnerDevice.SubmitAsync(refused.Page, "Save the note", new { text = "Стара" });

        refused.Expect(HttpStatusCode.BadRequest);
        mended.Expect(HttpStatusCode.Conflict);
    }

    [Fact]
    public async Task A_note_is_shown_to_its_writer_without_being_cached()
    {
        var writer = await Site.NewMemberAsync();
        var device = await writer.SignInAsync();
        await writer.WriteNoteAsync(_place, SecretNote);

        Answer[] answers =
        [
            await writer.Api.GetAsync(Note),
            await device.GetAsync(_place.Page),
            await device.GetAsync("/account/notes?q=tayna"),
            await device.GetAsync("/account/notes?handler=Download"),
        ];

        Assert.All(answers, answer => Assert.Contains(Secret, answer.Text));
        Assert.All(answers, answer => Assert.Contains("no-store", answer.Header("Cache-Control")));
    }

    [Fact]
    public async Task A_search_leaves_out_the_notes_without_its_word()
    {
        await Owner.WriteNoteAsync(_place, SecretNote);

        var found = await Owner.Api.JsonAsync("/api/v1/notes?q=море");

        Assert.Equal(0, (int)found["total"]);
    }

    [Fact]
    public async Task A_note_is_hidden_even_from_an_admin_who_owns_the_place()
    {
        await Owner.WriteNoteAsync(_place, SecretNote);

        Answer[] answers =
        [
            await Admin.Api.GetAsync(Note).ExpectAsync(HttpStatusCode.NotFound),
            await Admin.Api.GetAsync("/api/v1/notes").ExpectSuccessAsync(),
            await AdminDevice.GetAsync(_place.Page).ExpectSuccessAsync(),
        ];

        Assert.All(answers, answer => Assert.DoesNotContain(Secret, answer.Text));
    }

    [Fact]
    public async Task Saving_an_unchanged_note_without_scripts_keeps_its_formatting()
    {
        await Owner.WriteNoteAsync(_place, SecretNote);

        await OwnerDevice.SubmitAsync(_place.Page, "Save the note").RedirectsAsync();

        var note = await Owner.Api.JsonAsync(Note);
        Assert.Contains("<strong>", (string?)note["html"]);
    }

    [Fact]
    public async Task A_deleted_note_is_gone()
    {
        await Owner.WriteNoteAsync(_place, SecretNote);

        await Owner.Api.DeleteAsync(Note).ExpectAsync(HttpStatusCode.NoContent);

        await Owner.Api.GetAsync(Note).ExpectAsync(HttpStatusCode.NotFound);
    }

    private protected override async Task ArrangeAsync() => _place = await NewPlaceAsync(Admin);
}
