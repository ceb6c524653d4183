using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Moderation.ReviewQueue;

[Authorize(OpenTo.Moderators)]
internal sealed class QueueModel(ReviewQueueHandler queue) : FormPage
{
    public static Tabs ViewTabs =>
        new(
            "view",
            T("Изглед", "View"),
            ("", T("Непрегледани", "Unreviewed")),
            ("prioritised", T("С приоритет", "Prioritised")),
            ("all", T("Всички", "All"))
        );

    public static Tabs SortTabs =>
        new(
            "sort",
            T("Подреждане", "Sort"),
            ("", T("По приоритет", "By priority")),
            ("oldest", T("Стари", "Oldest")),
            ("newest", T("Нови", "Newest"))
        );

    public Paged<CaseJson> Cases { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var found = await queue.ListAsync(new QueryReader(Request.Query), cancellation);
        return ShowOrError(found, cases => Cases = cases);
    }
}
