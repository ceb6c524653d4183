using System.Collections.Concurrent;
using ImageMagick;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Unpopular.Places.Catalog;
using Unpopular.Places.Contracts;
using Wolverine.Tracking;

namespace Unpopular.Tests.Places;

public sealed class PlacePhotoTests
{
    [Fact]
    public async Task Photos_are_labelled_ordered_and_removed_one_by_one()
    {
        var site = await Sites.Members;
        var place = await (await site.NewMemberAsync()).AddPlaceAsync();
        var (first, second) = (await place.AddPhotoAsync(), await place.AddPhotoAsync(width: 1500));
        (await place.Owner.Api.PutAsync($"{place.Api}/photos/{second["id"]}", new { caption = "shit" })).ErrorOf(
            "caption"
        );
        (
            await place.Owner.Api.PutAsync(
                $"{place.Api}/photos/{second["id"]}",
                new
                {
                    index = 0,
                    caption = Sites.Markup,
                    credit = "Аз",
                }
            )
        ).Expect(HttpStatusCode.OK);

        var images = (await site.Anyone.PageAsync(place.Page)).QuerySelectorAll(".gallery .photo");
        Assert.Equal(
            (Sites.Markup, "1500", "600", "lazy"),
            (
                images[0].GetAttribute("alt"),
                images[0].GetAttribute("width"),
                images[0].GetAttribute("height"),
                images[1].GetAttribute("loading")
            )
        );
        var sources = images[0].GetAttribute("srcset")!.Split(", ").Select(source => source.Split(' ')).ToList();
        Assert.Equal(["480w", "800w", "1400w", "1500w"], sources.Select(source => source[1]));
        foreach (var source in sources)
            Assert.Equal(source[1], $"{new MagickImageInfo((await site.Anyone.GetAsync(source[0])).Bytes).Width}w");

        var device = await place.Owner.SignInAsync();
        var moved = (await device.SubmitAsync($"/places/{place.Id}/edit", "Move later")).Page;
        await device.SubmitAsync((await device.SubmitAsync(moved, "Remove the photo")).Page, "Save changes");
        await site.SettleAsync();
        Assert.Equal([Sites.Markup], await place.PhotosAsync("caption"));
        (await site.Anyone.GetAsync((string)first["url"]!)).Expect(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_forgotten_photo_joins_its_place_and_a_stale_form_keeps_another_s_labels()
    {
        var owner = await (await Sites.Members).NewMemberAsync();
        var device = await owner.SignInAsync();
        var (title, location, photos) = ("Забравената снимка", "43.6, 24.1", Pictures.Make(width: 60, height: 40));
        var page = (await device.SubmitAsync("/places/new", "Add the place", new { title, location })).RedirectedTo;
        for (var press = 0; press < 2; press++)
            Assert.Equal(
                page,
                (
                    await device.SubmitAsync(
                        "/places/new",
                        "Add the place",
                        new
                        {
                            title,
                            location,
                            photos,
                        }
                    )
                ).RedirectedTo
            );

        var place = new AddedPlace(owner, long.Parse(page.Split('/')[2], null), page);
        var photo = $"{place.Api}/photos/{Assert.Single(await place.PhotosAsync("id"))}";
        var stale = await device.PageAsync($"/places/{place.Id}/edit");
        await owner.Api.PutAsync(photo, new { caption = "Иван" });
        await owner.Api.PutAsync(photo, new { caption = "", credit = "Иван" });
        await device.SubmitAsync(
            (await device.SubmitAsync(stale, "Save changes", new { photos })).Expect(HttpStatusCode.Conflict).Page,
            "Save changes"
        );
        Assert.Equal(["Иван", ""], await place.PhotosAsync("credit"));
    }

    [Fact]
    public async Task Nothing_is_left_by_a_refused_photo_an_abandoned_form_or_a_deleted_place()
    {
        await using var site = await TestSite.StartAsync();
        var place = await (await site.NewMemberAsync()).AddPlaceAsync();
        int Files() => Directory.GetFiles(site.Data.Path, "*", SearchOption.AllDirectories).Length;
        var small = Pictures.Make(width: 60, height: 40);

        (await place.Owner.Api.UploadAsync(HttpMethod.Post, $"{place.Api}/photos", small[..^150])).ErrorOf("file");
        var uploads = await Task.WhenAll(
            Enumerable
                .Range(0, 12)
                .Select(_ => place.Owner.Api.UploadAsync(HttpMethod.Post, $"{place.Api}/photos", small))
        );
        Assert.All(uploads.Where(answer => answer.Status != HttpStatusCode.Created), answer =>
            Assert.Contains("at most 10", answer.ErrorOf("photos"))
        );
        Assert.Equal((10, 10), ((await place.PhotosAsync("id")).Count, Files()));

        var abandoned = (
            await (await place.Owner.SignInAsync()).SubmitAsync("/places/new", "Add the place", new { photos = small })
        ).Page;
        var thief = await (await site.NewMemberAsync()).SignInAsync();
        (
            await thief.SubmitAsync(
                "/places/new",
                "Add the place",
                new
                {
                    title = "Чужда снимка",
                    location = "43.0, 26.0",
                    photo = abandoned.Attribute("[name=photo]", "value"),
                }
            )
        ).Expect(HttpStatusCode.BadRequest);
        site.Clock.Advance(TimeSpan.FromHours(25));
        await site
            .Services.GetServices<IHostedService>()
            .OfType<UploadSweeper>()
            .Single()
            .RunOnceAsync(CancellationToken.None);
        await site.SettleAsync();
        Assert.Equal(10, Files());

        var tracked = await site
            .Alba.TrackActivity()
            .Timeout(TimeSpan.FromMinutes(1))
            .ExecuteAndWaitAsync((Func<Wolverine.IMessageContext, Task>)(_ => place.Owner.Api.DeleteAsync(place.Api)));
        await site.SettleAsync();
        Assert.Contains(new PlaceDeleted(place.Id), tracked.AllRecordsInOrder().Select(record => record.Message));
        Assert.Equal(0, Files());
        Assert.Equal(
            [0, 0],
            await site.SqlAsync<long>(
                "select count(*) from places.listing union all select count(*) from places.mt_doc_revision"
            )
        );
    }

    [Fact]
    public async Task Cloudinary_gets_requests_as_its_contract_has_them_and_its_failures_lose_nothing()
    {
        var (stored, failures) = (new ConcurrentDictionary<string, MagickImageInfo>(), new ConcurrentQueue<int>());
        await using var cloudinary = await StandIn.StartAsync(app =>
            app.MapPost("/v1_1/demo/image/{action}", async (string action, HttpRequest request) =>
            {
                static IResult Error(int status) =>
                    Results.Json(new { error = new { message = "No." } }, statusCode: status);
                if (request.Headers.Authorization != $"Basic {Convert.ToBase64String("key:se/cret"u8)}")
                    return Error(401);
                if (failures.TryDequeue(out var status))
                    return Error(status);
                var form = await request.ReadFormAsync();
                if (action == "rename")
                    return
                        stored.TryRemove(form["from_public_id"]!, out var moved)
                        && stored.TryAdd(form["to_public_id"]!, moved)
                        ? Results.Json(new { })
                        : Error(404);
                var id = form["public_id"].ToString();
                if (action == "destroy")
                    return form["invalidate"] == "true"
                        ? Results.Json(new { result = stored.TryRemove(id, out _) ? "ok" : "not found" })
                        : Error(400);
                stored[id] = new(form.Files["file"]!.OpenReadStream());
                return Results.Json(
                    new Dictionary<string, string>
                    {
                        ["public_id"] = id,
                        ["secure_url"] = $"https://res.cloudinary.com/demo/image/upload/v1/{id}.webp",
                    }
                );
            })
        );
        await using var site = await TestSite.StartAsync(
            new()
            {
                Settings =
                {
                    ["CLOUDINARY_URL"] = $"cloudinary://key:se%2Fcret@demo?upload_prefix={cloudinary.Url}",
                    ["Logging:LogLevel:Default"] = "None",
                    ["Logging:LogLevel:Unpopular"] = "None",
                },
            }
        );
        var place = await (await site.NewMemberAsync()).AddPlaceAsync();

        var url = (string?)(await place.AddPhotoAsync())["url"];
        var (id, image) = Assert.Single(stored);
        Assert.Equal(
            ($"https://res.cloudinary.com/demo/image/upload/c_limit,f_auto,q_auto,w_900/v1/{id}.webp", 900u),
            (url, image.Width)
        );
        var moderator = await site.NewMemberAsync(Unpopular.SharedKernel.Security.Role.Moderator);
        foreach (var measure in new[] { "hide", "restore" })
        {
            await moderator.ModerateAsync($"place/{place.Id}", measure);
            Assert.Equal(measure == "restore", Assert.Single(stored.Keys) == id);
        }

        foreach (var status in new[] { 400, 420, 429, 500 })
        {
            failures.Enqueue(status);
            (await site.Anyone.GetAsync(new Uri((string)(await place.AddPhotoAsync())["url"]!).AbsolutePath)).Expect(
                HttpStatusCode.OK
            );
        }

        Assert.Equal(
            [4],
            await site.SqlAsync<long>(
                "select count(*) from messages.wolverine_incoming_envelopes where status = 'Scheduled'"
            )
        );
        failures.Enqueue(420);
        (await place.Owner.Api.DeleteAsync(place.Api)).Expect(HttpStatusCode.NoContent);
        await TestRun.Eventually(() => Task.FromResult(stored.IsEmpty), "the deletion to be tried again");
        Assert.Empty(Directory.GetFiles(site.Data.Path, "*", SearchOption.AllDirectories));
    }
}
