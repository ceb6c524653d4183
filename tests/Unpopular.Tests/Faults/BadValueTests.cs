using System.Net.Http.Json;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Faults;

/// <summary>Calls every operation in the OpenAPI document with values that are all right but for one.</summary>
public sealed class BadValueTests
{
    [Fact]
    public async Task No_generated_request_is_answered_with_a_server_error()
    {
        await using var site = await TestSite.StartAsync();
        var admin = await site.NewMemberAsync(Role.Admin);
        await AddSomethingToWorkOnAsync(admin);
        var document = await site.Anyone.JsonAsync(OpenApiDocument.Address);

        var faults = new List<string>();
        var successes = 0;
        foreach (var request in new BadRequests(document).All())
        {
            var content = request.Body is null ? null : JsonContent.Create(request.Body);
            var answer = await admin.Api.SendAsync(request.Method, request.Address, content);

            // This site has no weather provider, for which 503 is the right answer.
            if (answer.Status >= HttpStatusCode.InternalServerError && !request.Address.Contains("/weather"))
                faults.Add($"{request.Method} {request.Address} {request.Body?.ToJsonString()}");
            if (answer.Response.IsSuccessStatusCode)
                successes++;
            if (IsSignedOut(answer))
                admin = await site.NewMemberAsync(Role.Admin);
        }

        Assert.Equal("", string.Join('\n', faults));
        Assert.InRange(successes, 100, int.MaxValue);
    }

    // Each of these gets the id 1, which the generated requests ask for.
    private static async Task AddSomethingToWorkOnAsync(Person admin)
    {
        var place = await admin.Site.AddPlaceOfNewMemberAsync();
        await place.AddPhotoAsync(width: 60);
        await place.Owner.CommentAsync(place, "Първи.");
        await admin.Api.PostAsync("/api/v1/lists", new { name = "Лято" }).ExpectAsync(HttpStatusCode.Created);
    }

    // Some of the operations end the caller's own session.
    private static bool IsSignedOut(Answer answer) =>
        answer.Status == HttpStatusCode.Unauthorized && answer.Header("WWW-Authenticate") is not null;
}
