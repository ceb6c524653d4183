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
            // Against BREACH: antiforgery tokens differ in every answer, and other sites' requests carry no Lax cookie.
            compression.EnableForHttps = true;
            compression.MimeTypes = [.. ResponseCompressionDefaults.MimeTypes, .. OwnTypes];
            compression.Providers.Add(new QuickBrotli());
            compression.Providers.Add<GzipCompressionProvider>();
        });

    /// <summary>The framework offers quality 1, which forgets all between writes, and 4, which costs a tenth of a request.</summary>
    private sealed class QuickBrotli : ICompressionProvider
    {
        public string EncodingName => "br";

        public bool SupportsFlush => true;

        public Stream CreateStream(Stream outputStream) =>
            new BrotliStream(outputStream, new BrotliCompressionOptions { Quality = 2 }, leaveOpen: true);
    }
}
