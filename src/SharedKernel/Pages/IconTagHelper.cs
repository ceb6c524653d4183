using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Unpopular.SharedKernel.Pages;

/// <summary><c>&lt;icon name="map" /&gt;</c> is a decorative icon from <c>Design/icons.css</c>.</summary>
[HtmlTargetElement("icon", TagStructure = TagStructure.WithoutEndTag)]
public sealed class IconTagHelper : TagHelper
{
    public string Name { get; set; } = "";

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = "span";
        output.TagMode = TagMode.StartTagAndEndTag;
        output.Attributes.SetAttribute("class", $"icon icon-{Name}");
    }
}
