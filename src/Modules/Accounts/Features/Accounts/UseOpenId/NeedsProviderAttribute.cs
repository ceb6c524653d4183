using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Accounts.UseOpenId;

/// <summary>The page exists only on a site that has a provider.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class NeedsProviderAttribute : Attribute, IResourceFilter
{
    public void OnResourceExecuting(ResourceExecutingContext context)
    {
        if (context.HttpContext.RequestServices.GetService<OpenIdSettings>() is null)
            context.Result = new NotFoundResult();
    }

    public void OnResourceExecuted(ResourceExecutedContext context) { }
}
