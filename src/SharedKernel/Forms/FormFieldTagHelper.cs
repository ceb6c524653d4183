using System.Globalization;
using System.Net;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Unpopular.SharedKernel.Forms;

/// <summary>
/// <c>&lt;form-field name="email" label="…" type="email" /&gt;</c> is a labelled control with its hint and errors, which
/// keeps what was typed. Other attributes go to the control.
/// </summary>
[HtmlTargetElement("form-field", TagStructure = TagStructure.WithoutEndTag)]
public sealed class FormFieldTagHelper : TagHelper
{
    public string Name { get; set; } = "";

    public string Label { get; set; } = "";

    /// <summary>An input's type, or <c>textarea</c>.</summary>
    public string Type { get; set; } = "text";

    public string? Value { get; set; }

    /// <summary>Shows <see cref="Value"/> even in a refused form, for a field that the server may have filled in.</summary>
    public bool KeepsValue { get; set; }

    /// <summary>What is being typed stays when another form or link replaces this part of the page.</summary>
    public bool KeepsDraft { get; set; }

    public string? Hint { get; set; }

    /// <summary>Makes it a select.</summary>
    public IEnumerable<(string Value, string Label)>? Options { get; set; }

    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var form = ViewContext.HttpContext.Features.GetRequiredFeature<FormState>();
        var (id, isFirstError) = (form.IdOf(Name), !form.HasShownAnError);
        var errors = form.TakeErrors(Name);
        var control = Control((KeepsValue ? null : form.Typed(Name)) ?? Value ?? "");
        control.MergeAttributes(
            output.Attributes.ToDictionary(
                attribute => attribute.Name,
                attribute => WebUtility.HtmlDecode(attribute.Value?.ToString())
            )
        );
        (control.Attributes["id"], control.Attributes["name"]) = (id, Name);

        // The server never sends a password back, so htmx keeps the control that holds it.
        if (Type == "password" && errors.Count == 0 && form.Typed(Name) is not null)
            control.Attributes["hx-preserve"] = "";
        if (KeepsDraft && !form.IsPosted)
            control.Attributes["hx-preserve"] = "";
        control.Attributes["aria-describedby"] = $"{id}-about";
        if (errors.Count > 0)
            control.Attributes["aria-invalid"] = "true";
        if (errors.Count > 0 && isFirstError)
            control.Attributes["autofocus"] = "";

        output.Reinitialize("div", TagMode.StartTagAndEndTag);
        output.Attributes.Add("class", "field");
        output.Content.AppendFormat(
            CultureInfo.InvariantCulture,
            """<label for="{0}">{1}</label>{2}<div id="{0}-about">""",
            id,
            Label,
            control
        );
        foreach (var error in errors)
            output.Content.AppendFormat(
                CultureInfo.InvariantCulture,
                """<p class="field-error">{0}</p>""",
                error.Message
            );
        if (Hint is not null)
            output.Content.AppendFormat(CultureInfo.InvariantCulture, """<p class="hint">{0}</p>""", Hint);
        output.Content.AppendHtml("</div>");
    }

    private TagBuilder Control(string value)
    {
        var control = new TagBuilder(
            Options is not null ? "select"
            : Type == "textarea" ? "textarea"
            : "input"
        );
        foreach (var option in Options ?? [])
        {
            var tag = new TagBuilder("option") { Attributes = { ["value"] = option.Value } };
            if (option.Value == value)
                tag.Attributes["selected"] = "";
            tag.InnerHtml.Append(option.Label);
            control.InnerHtml.AppendHtml(tag);
        }

        if (control.TagName == "textarea")
            control.InnerHtml.Append(value);
        if (control.TagName != "input")
            return control;

        control.TagRenderMode = TagRenderMode.StartTag;
        control.Attributes["type"] = Type;
        if (Type is not ("password" or "file"))
            control.Attributes["value"] = value;
        return control;
    }
}
