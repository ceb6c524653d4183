using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Unpopular.SharedKernel.Pages;

/// <summary>Carries the <see cref="PageHead"/> from a page to its layout.</summary>
public static class PageHeadExtensions
{
    public static void SetHead(this ViewDataDictionary viewData, PageHead head) => viewData[nameof(PageHead)] = head;

    public static PageHead Head(this ViewDataDictionary viewData) =>
        viewData[nameof(PageHead)] as PageHead ?? throw new InvalidOperationException("The page must call SetHead.");
}
