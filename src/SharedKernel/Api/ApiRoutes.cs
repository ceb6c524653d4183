namespace Unpopular.SharedKernel.Api;

public static class ApiRoutes
{
    public const string Root = "/api/v1";
    public const string Ogc = "/ogc";
    public const string Reference = "/api";
    public const string OpenApi = "/openapi/v1.json";

    /// <summary>The CORS policy. The API takes no cookies, so a page on any site may call it.</summary>
    public const string AnyOrigin = "any-origin";

    /// <summary>Tells whether the caller is a program, which wants a problem as JSON and not as a page.</summary>
    public static bool IsForApi(PathString path)
    {
        if (path.StartsWithSegments(Ogc))
            return true;

        // The reference itself is a page, and only what lies under it is the API.
        return path.StartsWithSegments(Reference, out var rest) && rest.HasValue && rest != "/";
    }
}
