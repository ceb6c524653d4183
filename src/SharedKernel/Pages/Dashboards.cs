using Unpopular.SharedKernel.Security;
using Unpopular.SharedKernel.Text;

namespace Unpopular.SharedKernel.Pages;

/// <summary>A module registers one for each of its pages that uses <c>_AdminLayout</c>.</summary>
public sealed record AdminMenuItem(string Path, Phrase Label, int Order, Role Role = Role.Moderator);

/// <summary>For <c>_Tabs</c>: links that set one parameter of the page. The empty value is its default.</summary>
public sealed record Tabs(string Parameter, string Label, params IReadOnlyList<(string Value, string Label)> Options);

/// <summary>For <c>_NextPage</c>.</summary>
public sealed record NextPage(int? Number);

public static class DashboardLinks
{
    /// <summary>This page with one parameter changed, and from its first page unless that is the one.</summary>
    public static string With(this HttpRequest request, string parameter, string value) =>
        request.Path
        + QueryString.Create(
            request
                .Query.Where(pair => pair.Key != parameter && pair.Key != "page")
                .Append(new(parameter, value))
                .Where(pair => pair.Value != "")
        );
}
