using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.SharedKernel.Pages;

/// <summary>The named spots in pages that modules fill with view components, without knowing each other.</summary>
public static class Slots
{
    public const string Head = "layout.head";
    public const string Navigation = "layout.navigation";
    public const string Banner = "layout.banner";
    public const string About = "about";

    /// <summary>Its components take the profile's <c>Member</c> as <c>model</c>.</summary>
    public const string Profile = "profile";

    /// <summary>It is in the card that a member's name opens. Its components take that <c>Member</c>.</summary>
    public const string MemberCard = "profile.card";

    /// <param name="order">Lower numbers come first in the slot.</param>
    public static IServiceCollection FillSlot<TComponent>(this IServiceCollection services, string slot, int order = 0)
        where TComponent : ViewComponent => services.AddSingleton(new SlotFilling(slot, typeof(TComponent), order));
}
