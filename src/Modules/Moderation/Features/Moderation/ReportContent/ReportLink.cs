using Microsoft.AspNetCore.Mvc;

namespace Unpopular.Moderation.ReportContent;

/// <summary>Offers a member to report something, and a moderator to act on it.</summary>
public sealed class ReportLink : ViewComponent
{
    public IViewComponentResult Invoke(Reportable model) =>
        View("/Features/Moderation/ReportContent/_ReportLink.cshtml", model);
}
