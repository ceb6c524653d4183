using System.Diagnostics;

namespace Unpopular.Tests.Faults;

public sealed class FullDiskTests
{
    private const string Place = "/api/v1/places/1";

    [Fact]
    public async Task A_full_disk_refuses_a_photo_in_words_and_keeps_nothing_of_it()
    {
        await using var site = await Installation.CreateAsync();
        var photoFolder = Directory.CreateDirectory(site.Data["photos"]).FullName;
        var launcher = WithTinyDiskAt(photoFolder);
        Assert.SkipUnless(await WorksAsync(launcher), "Needs a mount namespace of its own.");
        site.Environment["ASPNETCORE_TEMP"] = photoFolder;

        await using var server = site.Serve(launcher);
        var browser = await server.VisitAsync();
        var token = await site.NewMemberAsync(browser, "walker");
        var program = await server.VisitWithAsync(token);
        await browser.SignInAsAsync("walker");

        // The smallest copy of this photo fits on the disk, and the padded file does not even fit while it arrives.
        var photo = Pictures.Make(width: 2000);
        byte[] paddedPhoto = [.. photo, .. new byte[Sizes.Megabyte]];
        await ExpectFormToGoOnWithoutAsync(browser, photo);
        await ExpectUploadRefusedAsync(program, photo);
        await ExpectUploadRefusedAsync(program, paddedPhoto);

        var place = await program.JsonAsync(Place);
        Assert.Empty(place["photos"]!.AsArray());
        await TestRun.Eventually(() => FilesSeenBy(server, photoFolder).Length == 0, "no file to be left");
        Assert.Equal(0, await site.CountAsync("places.mt_doc_upload"));
    }

    private static async Task ExpectFormToGoOnWithoutAsync(Visitor browser, byte[] photo)
    {
        var fields = new
        {
            title = "Стара чешма",
            location = "42.5, 25.5",
            photos = photo,
        };

        var refused = await browser.SubmitAsync("/places/new", "Add the place", fields);
        Assert.Contains("disk is full", refused.Page.Text("main"));
        Assert.Equal("Стара чешма", refused.Page.Attribute("[name=title]", "value"));

        await browser.SubmitAsync(refused.Page, "Add the place").ExpectAsync(HttpStatusCode.Found);
    }

    private static async Task ExpectUploadRefusedAsync(Visitor program, byte[] photo)
    {
        var answer = await program.UploadAsync(HttpMethod.Post, $"{Place}/photos", photo);

        Assert.Contains("disk is full", answer.Expect(HttpStatusCode.InsufficientStorage).Text);
    }

    /// <summary>A launcher whose program alone sees a disk of 4 KB at the folder.</summary>
    private static string[] WithTinyDiskAt(string folder)
    {
        const string MountAndRun = """mount -t tmpfs -o size=4k tmpfs "$0" && exec "$@" """;
        return ["unshare", "--map-root-user", "--mount", "sh", "-c", MountAndRun, folder];
    }

    private static string[] FilesSeenBy(RunningProgram server, string folder) =>
        Directory.GetFiles($"/proc/{server.Process.Id}/root{folder}", "*", SearchOption.AllDirectories);

    private static async Task<bool> WorksAsync(string[] launcher)
    {
        if (!OperatingSystem.IsLinux())
            return false;

        // Through "env", a launcher that is not installed gives an exit code and no exception.
        using var process = Process.Start("env", [.. launcher, "true"]);
        await process.WaitForExitAsync();
        return process.ExitCode == 0;
    }
}
