using Unpopular.SharedKernel.Text;

namespace Unpopular.Moderation.Contracts;

public sealed record Target(TargetType Type, string Id)
{
    /// <summary>Gives the page where moderators act on it.</summary>
    public string AdminPath() => $"/admin/content/{Type.ToWireName()}/{Uri.EscapeDataString(Id)}";
}
