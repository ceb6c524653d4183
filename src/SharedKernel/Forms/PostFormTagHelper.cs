using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.AspNetCore.WebUtilities;
using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Security;

namespace Unpopular.SharedKernel.Forms;

/// <summary>
/// <c>&lt;post-form handler="Rename"&gt;</c> is a form with antiforgery, htmx, and its refusal at the top.
/// </summary>
[HtmlTargetElement("post-form")]
public sealed class PostFormTagHelper(IHtmlGenerator generator, WriterTokens writers) : TagHelper
{
    private const string HandlerParameter = "handler";
    private const string KeyField = "form";

    private const string HiddenField = """<input type="hidden" name="{0}" value="{1}">""";

    private const string ErrorNotice =
        """<p class="notice notice-error" role="alert" tabindex="-1" autofocus>"""
        + """<span class="icon icon-triangle-alert"></span>{0}</p>""";

    private const string UnsentNotice =
        """<div class="notice draft-notice" role="status"><span class="icon icon-history"></span>"""
        + """<p>{0}</p><a class="button" href="{1}">{2}</a></div>""";

    public string Handler { get; set; } = "";

    /// <summary>Where the form is posted. By default it is the current page.</summary>
    public string? Path { get; set; }

    /// <summary>Tells apart several forms of one handler on a page.</summary>
    public string Key { get; set; } = "";

    /// <summary>Posts without htmx, as a form that another script works on must.</summary>
    public bool Plain { get; set; }

    /// <summary>Names the draft that a long form keeps. See <see cref="Drafts"/>.</summary>
    public string? Draft { get; set; }

    /// <summary>Where the form can be found again after a sign-in. By default it is where the form is posted.</summary>
    public string? DraftPage { get; set; }

    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    private HttpRequest Request => ViewContext.HttpContext.Request;

    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var target = Path ?? CurrentPage();
        var form = ReadState(target);

        // The state is kept on the request, where fields in partials find it too.
        Request.HttpContext.Features.Set(form);

        output.TagName = "form";
        SetAttributes(output.Attributes, target);
        MarkDraft(output.Attributes, form);

        // The fields are rendered first and take their own errors. The rest go to the top of the form.
        var fields = await output.GetChildContentAsync();
        output.Content.SetHtmlContent(fields);
        WriteNotices(output.PreContent, form);
        WriteHiddenFields(output.PostContent, target);
    }

    private string CurrentPage()
    {
        var ofPage = Request.Query.Where(parameter =>
            parameter.Key is not (HandlerParameter or WriterTokens.Parameter or Drafts.DiscardParameter)
        );
        var query = QueryString.Create(ofPage);
        return Request.Path.ToUriComponent() + query;
    }

    private FormState ReadState(string target)
    {
        var name = Key.Length > 0 ? Key : Handler;
        var isPosted = IsThePostedForm(target);
        var refusal = isPosted ? Request.HttpContext.CurrentRefusal() : null;
        return new FormState(name, refusal, Request)
        {
            IsPosted = isPosted,
            Unsent = Draft is null ? null : Request.HttpContext.Unsent(Draft),
        };
    }

    private bool IsThePostedForm(string target)
    {
        if (!HttpMethods.IsPost(Request.Method) || !Request.HasFormContentType)
            return false;

        var targetPath = target.Split('?')[0];
        var postedHandler = Request.Query[HandlerParameter].ToString();
        return targetPath == Request.Path.ToUriComponent()
            && Handler.Equals(postedHandler, StringComparison.OrdinalIgnoreCase)
            && Key == Request.Form[KeyField].ToString();
    }

    private void SetAttributes(TagHelperAttributeList attributes, string target)
    {
        var action = Handler.Length > 0 ? QueryHelpers.AddQueryString(target, HandlerParameter, Handler) : target;
        if (Draft is not null && Member.Of(Request.HttpContext.User) is { } writer)
        {
            action = QueryHelpers.AddQueryString(
                action,
                WriterTokens.Parameter,
                writers.For(writer, Request.HttpContext)
            );
        }

        attributes.SetAttribute("method", "post");
        attributes.SetAttribute("action", action);

        // Multipart sends Cyrillic in a third of the bytes, and lets a NUL reach the field's own check.
        attributes.SetAttribute("enctype", "multipart/form-data");

        if (!attributes.ContainsName("class"))
            attributes.SetAttribute("class", "form");
        if (!Plain)
            SetHtmxAttributes(attributes, action);
    }

    private void MarkDraft(TagHelperAttributeList attributes, FormState form)
    {
        if (Draft is null)
            return;

        attributes.SetAttribute("data-draft", Draft);
        if (form.IsRefused || form.Unsent is not null)
            attributes.SetAttribute("data-typed", "");
    }

    private static void SetHtmxAttributes(TagHelperAttributeList attributes, string action)
    {
        if (!attributes.ContainsName("hx-target"))
        {
            attributes.SetAttribute("hx-select", "#content");
            attributes.SetAttribute("hx-target", "#content");
        }

        attributes.SetAttribute("hx-post", action);
        attributes.SetAttribute("hx-swap", "outerHTML");
        attributes.SetAttribute("hx-sync", "this:drop");
    }

    private void WriteNotices(IHtmlContentBuilder html, FormState form)
    {
        if (form.Unsent is { } unsent)
        {
            var discard = QueryHelpers.AddQueryString(CurrentPage(), Drafts.DiscardParameter, $"{unsent.Id}");
            html.AppendFormat(UnsentNotice, Drafts.Restored, discard, Drafts.Discard);
        }

        foreach (var message in form.UnshownMessages())
            html.AppendFormat(ErrorNotice, message);
    }

    private void WriteHiddenFields(IHtmlContentBuilder html, string target)
    {
        if (Key.Length > 0)
            html.AppendFormat(HiddenField, KeyField, Key);

        if (Draft is not null)
        {
            html.AppendFormat(HiddenField, Drafts.NameField, Draft);
            html.AppendFormat(HiddenField, Drafts.PageField, DraftPage ?? target);
        }

        html.AppendHtml(AntiforgeryField());
    }

    // The generator gives only one token for each form context, so each form needs a context of its own.
    private IHtmlContent AntiforgeryField()
    {
        var outerContext = ViewContext.FormContext;
        ViewContext.FormContext = new FormContext();
        var token = generator.GenerateAntiforgery(ViewContext);
        ViewContext.FormContext = outerContext;
        return token;
    }
}
