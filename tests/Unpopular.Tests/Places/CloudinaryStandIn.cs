using System.Collections.Concurrent;
using ImageMagick;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Unpopular.Tests.Places;

/// <summary>Answers as Cloudinary's upload API does, and insists on what its contract asks for.</summary>
internal sealed class CloudinaryStandIn
{
    /// <summary>The secret holds a character that needs escaping in the setting.</summary>
    public const string Account = "cloudinary://key:se%2Fcret@demo";

    private static readonly string Authorization = $"Basic {Convert.ToBase64String("key:se/cret"u8)}";

    /// <summary>The pictures that it holds, by their public ids.</summary>
    public ConcurrentDictionary<string, MagickImageInfo> Stored { get; } = new();

    /// <summary>The statuses with which the next requests fail.</summary>
    public ConcurrentQueue<int> Failures { get; } = new();

    public void Map(WebApplication app) => app.MapPost("/v1_1/demo/image/{action}", AnswerAsync);

    private static IResult Error(int status) =>
        Results.Json(new { error = new { message = "No." } }, statusCode: status);

    private async Task<IResult> AnswerAsync(string action, HttpRequest request)
    {
        if (request.Headers.Authorization != Authorization)
            return Error(401);
        if (Failures.TryDequeue(out var status))
            return Error(status);

        var form = await request.ReadFormAsync();
        return action switch
        {
            "rename" => Rename(form),
            "destroy" => Destroy(form),
            _ => Upload(form),
        };
    }

    private IResult Upload(IFormCollection form)
    {
        var id = form["public_id"].ToString();
        Stored[id] = new(form.Files["file"].OpenReadStream());

        var url = $"https://res.cloudinary.com/demo/image/upload/v1/{id}.webp";
        return Results.Json(new { public_id = id, secure_url = url });
    }

    private IResult Rename(IFormCollection form)
    {
        if (!Stored.TryRemove(form["from_public_id"], out var picture))
            return Error(404);

        return Stored.TryAdd(form["to_public_id"], picture) ? Results.Json(new { }) : Error(404);
    }

    private IResult Destroy(IFormCollection form)
    {
        if (form["invalidate"] != "true")
            return Error(400);

        var wasThere = Stored.TryRemove(form["public_id"], out _);
        return Results.Json(new { result = wasThere ? "ok" : "not found" });
    }
}
