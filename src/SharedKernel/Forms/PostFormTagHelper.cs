using System.Globalization;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.AspNetCore.WebUtilities;
using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Forms;

/// <summary><c>&lt;post-form handler="Rename"&gt;</c> is a form with antiforgery, htmx, and its refusal at the top.</summary>
[HtmlTargetElement("post-form")]
public sealed class PostFormTagHelper(IHtmlGenerator generator) : TagHelper
{
    public string Handler { get; set; } = "";

    /// <summary>By default the current page.</summary>
    public string? Path { get; set; }

    /// <summary>Tells apart several forms of one handler on a page.</summary>
    public string Key { get; set; } = "";

    /// <summary>Posts as a whole page, for a form that another script works on.</summary>
    public bool Plain { get; set; }

    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var request = ViewContext.HttpContext.Request;
        var target = Path
            ?? request.Path.ToUriComponent() + QueryString.Create(request.Query.Where(pair => pair.Key != "handler"));
        var refusal = request.HttpContext.CurrentRefusal();
        var isPosted =
            HttpMethods.IsPost(request.Method)
            && request.HasFormContentType
            && target.Split('?')[0] == request.Path.ToUriComponent()
            && Handler.Equals(request.Query["handler"].ToString(), StringComparison.OrdinalIgnoreCase)
            && Key == request.Form["form"].ToString();
        var form = new FormState(Key.Length > 0 ? Key : Handler, isPosted ? refusal : null, request)
        {
            IsPosted = isPosted,
        };
        // On the request, where fields in partials find it too.
        request.HttpContext.Features.Set(form);

        var action = Handler.Length > 0 ? QueryHelpers.AddQueryString(target, "handler", Handler) : target;
        output.TagName = "form";
        // Multipart sends Cyrillic in a third of the bytes, and lets a NUL reach the field's own check.
        List<(string, string)> attributes =
        [
            ("method", "post"),
            ("action", action),
            ("enctype", "multipart/form-data"),
        ];
        if (!output.Attributes.ContainsName("class"))
            attributes.Add(("class", "form"));
        if (!Plain && !output.Attributes.ContainsName("hx-target"))
            attributes.AddRange([("hx-select", "#content"), ("hx-target", "#content")]);
        if (!Plain)
            attributes.AddRange([("hx-post", action), ("hx-swap", "outerHTML"), ("hx-sync", "this:drop")]);
        foreach (var (name, value) in attributes)
            output.Attributes.SetAttribute(name, value);

        output.Content.SetHtmlContent(await output.GetChildContentAsync());
        foreach (var message in form.UnshownMessages())
        {
            output.PreContent.AppendFormat(
                CultureInfo.InvariantCulture,
                """<p class="notice notice-error" role="alert" tabindex="-1" autofocus><span class="icon icon-triangle-alert"></span>{0}</p>""",
                message
            );
        }

        if (Key.Length > 0)
            output.PostContent.AppendFormat(
                CultureInfo.InvariantCulture,
                """<input type="hidden" name="form" value="{0}">""",
                Key
            );

        // The generator adds one token to each form context.
        var outer = ViewContext.FormContext;
        ViewContext.FormContext = new();
        output.PostContent.AppendHtml(generator.GenerateAntiforgery(ViewContext));
        ViewContext.FormContext = outer;
    }
}

/// <summary>What a form's fields know of it: whether it was refused, why, and what was typed.</summary>
internal sealed class FormState(string name, Refusal? refusal, HttpRequest request)
{
    private readonly HashSet<FieldError> _shown = [];

    public bool IsPosted { get; init; }

    public bool HasShownAnError => _shown.Count > 0;

    public string IdOf(string field) => name.Length > 0 ? $"{name.ToLowerInvariant()}-{field}" : field;

    public string? Typed(string field) => refusal is null ? null : request.Form[field].FirstOrDefault() ?? "";

    public List<FieldError> TakeErrors(string field)
    {
        List<FieldError> errors = [.. refusal?.Errors.Where(error => error.Field == field) ?? []];
        _shown.UnionWith(errors);
        return errors;
    }

    public IEnumerable<string> UnshownMessages() =>
        refusal is null ? []
        : refusal.Errors.Count == 0 ? [refusal.Message]
        : refusal.Errors.Except(_shown).Select(error => error.Message);
}
