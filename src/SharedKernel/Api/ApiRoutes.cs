namespace Unpopular.SharedKernel.Api;

public static class ApiRoutes
{
    public const string Root = "/api/v1";
    public const string Reference = "/api";
    public const string OpenApi = "/openapi/v1.json";

    /// <summary>True where the caller is a program, which wants a problem as JSON and not as a page.</summary>
    public static bool IsForApi(PathString path) => path.StartsWithSegments(Reference, out var rest) && rest.Value?.Length > 1;
}
