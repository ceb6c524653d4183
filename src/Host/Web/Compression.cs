using System.IO.Compression;
using Microsoft.AspNetCore.ResponseCompression;

namespace Unpopular.Host.Web;

internal static class Compression
{
    private static readonly string[] OwnTypes =
    [
        "image/svg+xml",
        "application/atom+xml",
        "application/geo+json",
        "application/geo+json-seq",
        "application/gpx+xml",
        "application/vnd.google-earth.kml+xml",
        "text/csv",
    ];

    public static void AddCompression(this IServiceCollection services) =>
        services.AddResponseCompression(compression =>
        {
            // The BREACH attack cannot use this: antiforgery tokens differ in every answer, and the requests of other
            // sites carry none of our Lax cookies.
            compression.EnableForHttps = true;
            compression.MimeTypes = [.. ResponseCompressionDefaults.MimeTypes, .. OwnTypes];
            compression.Providers.Add(new QuickBrotli());
            compression.Providers.Add<GzipCompressionProvider>();
        });

    /// <summary>
    /// Brotli at quality 2, which the framework does not offer. Its quality 1 compresses each write alone, and its
    /// quality 4 takes a tenth of a request's time.
    /// </summary>
    private sealed class QuickBrotli : ICompressionProvider
    {
        public string EncodingName => "br";

        public bool SupportsFlush => true;

        public Stream CreateStream(Stream outputStream) =>
            new BrotliStream(outputStream, new BrotliCompressionOptions { Quality = 2 }, leaveOpen: true);
    }
}
