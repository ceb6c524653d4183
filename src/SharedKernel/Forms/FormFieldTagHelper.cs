using System.Net;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Forms;

/// <summary>
/// <c>&lt;form-field name="email" label="…" type="email" /&gt;</c> is a labelled control with its hint and errors,
/// which keeps what was typed. Other attributes go to the control.
/// </summary>
[HtmlTargetElement("form-field", TagStructure = TagStructure.WithoutEndTag)]
public sealed class FormFieldTagHelper : TagHelper
{
    public string Name { get; set; } = "";

    public string Label { get; set; } = "";

    /// <summary>An input's type, or <c>textarea</c>.</summary>
    public string Type { get; set; } = "text";

    public string? Value { get; set; }

    /// <summary>Shows <see cref="Value"/> even in a refused form, since the server may have filled it in.</summary>
    public bool KeepsValue { get; set; }

    /// <summary>Keeps what is being typed when another form or link replaces this part of the page.</summary>
    public bool KeepsDraft { get; set; }

    public string? Hint { get; set; }

    /// <summary>Makes the control a select.</summary>
    public IEnumerable<(string Value, string Label)>? Options { get; set; }

    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var form = ViewContext.HttpContext.Features.GetRequiredFeature<FormState>();
        var id = form.IdOf(Name);
        var followsAnError = form.HasShownAnError;
        var errors = form.TakeErrors(Name);
        var isInvalid = errors.Count > 0;

        var control = CreateControl(ShownValue(form));
        CopyAttributes(output.Attributes, control);
        control.Attributes["id"] = id;
        control.Attributes["name"] = Name;
        control.Attributes["aria-describedby"] = $"{id}-about";

        if (MustSurviveSwap(form, isInvalid))
            control.Attributes["hx-preserve"] = "";
        if (isInvalid)
            control.Attributes["aria-invalid"] = "true";
        if (isInvalid && !followsAnError)
            control.Attributes["autofocus"] = "";

        output.Reinitialize("div", TagMode.StartTagAndEndTag);
        output.Attributes.Add("class", "field");
        WriteField(output.Content, id, control, errors);
    }

    private string ShownValue(FormState form)
    {
        var typed = KeepsValue ? null : form.Typed(Name);
        return typed ?? Value ?? "";
    }

    /// <summary>Tells whether htmx must keep the browser's own control when it replaces the form.</summary>
    private bool MustSurviveSwap(FormState form, bool isInvalid)
    {
        if (KeepsDraft && !form.IsPosted)
            return true;

        // The server never sends a password back, so one that was not at fault would have to be typed again.
        return Type == "password" && form.IsRefused && !isInvalid;
    }

    private TagBuilder CreateControl(string value)
    {
        if (Options is not null)
            return CreateSelect(Options, value);
        if (Type == "textarea")
            return CreateTextArea(value);

        var input = new TagBuilder("input") { TagRenderMode = TagRenderMode.StartTag };
        input.Attributes["type"] = Type;
        if (Type is not ("password" or "file"))
            input.Attributes["value"] = value;

        return input;
    }

    private static TagBuilder CreateSelect(IEnumerable<(string Value, string Label)> options, string selected)
    {
        var select = new TagBuilder("select");
        foreach (var (value, label) in options)
        {
            var option = new TagBuilder("option");
            option.Attributes["value"] = value;
            if (value == selected)
                option.Attributes["selected"] = "";

            option.InnerHtml.Append(label);
            select.InnerHtml.AppendHtml(option);
        }

        return select;
    }

    private static TagBuilder CreateTextArea(string value)
    {
        var textArea = new TagBuilder("textarea");
        textArea.InnerHtml.Append(value);
        return textArea;
    }

    // Razor has encoded these values already, and the control will encode them again.
    private static void CopyAttributes(TagHelperAttributeList attributes, TagBuilder control)
    {
        foreach (var attribute in attributes)
            control.MergeAttribute(attribute.Name, WebUtility.HtmlDecode(attribute.Value?.ToString()) ?? "");
    }

    private void WriteField(IHtmlContentBuilder html, string id, TagBuilder control, List<FieldError> errors)
    {
        html.AppendFormat("""<label for="{0}">{1}</label>""", id, Label);
        html.AppendHtml(control);

        html.AppendFormat("""<div id="{0}-about">""", id);
        foreach (var error in errors)
            html.AppendFormat("""<p class="field-error">{0}</p>""", error.Message);
        if (Hint is not null)
            html.AppendFormat("""<p class="hint">{0}</p>""", Hint);
        html.AppendHtml("</div>");
    }
}
