using System.Text;
using Unpopular.SharedKernel.Api;

namespace Unpopular.SharedKernel.Results;

/// <summary>Text that is sent while it is made, so that its size does not matter. The making stops when the client leaves.</summary>
public sealed record StreamedText(string MediaType, IAsyncEnumerable<string> Pieces) : IResult
{
    /// <summary>With it, a browser saves the text.</summary>
    public string? FileName { get; init; }

    /// <summary>Set for a text that is all there, which can so have an ETag.</summary>
    private string? Whole { get; init; }

    public static StreamedText Of(string mediaType, string text) =>
        new(mediaType, new[] { text }.ToAsyncEnumerable()) { Whole = text };

    public async Task WriteAsync(Stream output, CancellationToken cancellation)
    {
        await using var writer = new StreamWriter(output, bufferSize: 16 * 1024, leaveOpen: true);
        var written = 0;
        await foreach (var piece in Pieces.WithCancellation(cancellation))
        {
            await writer.WriteAsync(piece.AsMemory(), cancellation);
            // Compression would hold the beginning back until it has a megabyte.
            if (++written == 100)
                await writer.FlushAsync(cancellation);
        }
    }

    public Task ExecuteAsync(HttpContext httpContext)
    {
        if (FileName is not null)
            httpContext.Response.Headers.ContentDisposition = $"attachment; filename={FileName}";
        if (Whole is not null && HttpMethods.IsGet(httpContext.Request.Method))
            return TaggedJson.Of(Encoding.UTF8.GetBytes(Whole), MediaType).ExecuteAsync(httpContext);
        httpContext.Response.ContentType = MediaType;
        return HttpMethods.IsHead(httpContext.Request.Method)
            ? Task.CompletedTask
            : WriteAsync(httpContext.Response.Body, httpContext.RequestAborted);
    }
}
