namespace Unpopular.Places.Shared;

internal static class PublicCaching
{
    /// <summary>Lets any cache keep the answer.</summary>
    public static void CacheFor(this HttpResponse response, TimeSpan lifetime) =>
        response.Headers.CacheControl = $"public, max-age={(long)lifetime.TotalSeconds}";
}
