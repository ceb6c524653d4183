namespace Unpopular.SharedKernel.Results;

/// <summary>Text that is sent while it is made, so that its size does not matter. The making stops when the client leaves.</summary>
public sealed record StreamedText(string MediaType, IAsyncEnumerable<string> Pieces) : IResult
{
    /// <summary>With it, a browser saves the text.</summary>
    public string? FileName { get; init; }

    public static StreamedText Of(string mediaType, params IEnumerable<string> pieces) => new(mediaType, pieces.ToAsyncEnumerable());

    public async Task WriteAsync(Stream output, CancellationToken cancellation)
    {
        await using var writer = new StreamWriter(output, bufferSize: 16 * 1024, leaveOpen: true);
        await foreach (var piece in Pieces.WithCancellation(cancellation)) await writer.WriteAsync(piece.AsMemory(), cancellation);
    }

    public Task ExecuteAsync(HttpContext httpContext)
    {
        httpContext.Response.ContentType = MediaType;
        if (FileName is not null) httpContext.Response.Headers.ContentDisposition = $"attachment; filename={FileName}";
        return HttpMethods.IsHead(httpContext.Request.Method) ? Task.CompletedTask : WriteAsync(httpContext.Response.Body, httpContext.RequestAborted);
    }
}
