using System.Text;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Formats;

/// <summary>
/// Text that is sent while it is made, so that its size does not matter. The making stops when the client leaves.
/// </summary>
internal sealed record StreamedText(string MediaType, IAsyncEnumerable<string> Pieces) : IResult
{
    private const int BufferCharacters = 16 * 1024;

    // Compression would hold the beginning back until it has a megabyte, so the output is flushed once, early on.
    private const int PiecesBeforeFlush = 100;

    /// <summary>When it is set, a browser saves the text under this name.</summary>
    public string? FileName { get; init; }

    /// <summary>It is set when the whole text is at hand, which lets the answer have an ETag.</summary>
    private string? Whole { get; init; }

    public static StreamedText Of(string mediaType, string text) =>
        new(mediaType, new[] { text }.ToAsyncEnumerable()) { Whole = text };

    public async Task WriteAsync(Stream output, CancellationToken cancellation)
    {
        await using var writer = new StreamWriter(output, bufferSize: BufferCharacters, leaveOpen: true);
        var written = 0;
        await foreach (var piece in Pieces.WithCancellation(cancellation))
        {
            await writer.WriteAsync(piece.AsMemory(), cancellation);
            written++;
            if (written == PiecesBeforeFlush)
                await writer.FlushAsync(cancellation);
        }
    }

    public Task ExecuteAsync(HttpContext httpContext)
    {
        var method = httpContext.Request.Method;
        if (FileName is not null)
            httpContext.Response.Headers.ContentDisposition = $"attachment; filename={FileName}";
        if (Whole is not null && HttpMethods.IsGet(method))
            return TaggedJson.Of(Encoding.UTF8.GetBytes(Whole), MediaType).ExecuteAsync(httpContext);

        httpContext.Response.ContentType = MediaType;
        if (HttpMethods.IsHead(method))
            return Task.CompletedTask;

        return WriteAsync(httpContext.Response.Body, httpContext.RequestAborted);
    }
}
