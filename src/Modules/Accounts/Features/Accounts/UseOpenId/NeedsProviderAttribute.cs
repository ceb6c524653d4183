using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Accounts.OpenId;

namespace Unpopular.Accounts.UseOpenId;

/// <summary>Makes a page answer 404 on a site that has no OpenID Connect provider.</summary>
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
