using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Unpopular.SharedKernel.Pages;

/// <summary>
/// <c>&lt;page-slot name="…" /&gt;</c> renders every view component that was registered for the slot.
/// </summary>
[HtmlTargetElement("page-slot", TagStructure = TagStructure.WithoutEndTag)]
public sealed class PageSlotTagHelper(IEnumerable<SlotFilling> fillings, IViewComponentHelper components) : TagHelper
{
    public string Name { get; set; } = "";

    /// <summary>What the slot is about, which its components take as <c>model</c>.</summary>
    public object? Model { get; set; }

    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = null;
        ((IViewContextAware)components).Contextualize(ViewContext);

        var fillingsInOrder = fillings.Where(filling => filling.Slot == Name).OrderBy(filling => filling.Order);
        foreach (var filling in fillingsInOrder)
        {
            var arguments = new Dictionary<string, object?> { ["model"] = Model };
            var html = await components.InvokeAsync(filling.Component, arguments);
            output.Content.AppendHtml(html);
        }
    }
}
