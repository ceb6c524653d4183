using System.Globalization;

namespace Unpopular.SharedKernel.Results;

/// <summary>Carries a refusal from the handler's caller to the page that shows it.</summary>
public static class RefusedAnswers
{
    /// <summary>Gives the refusal that the current answer is about, if there is one.</summary>
    public static Refusal? CurrentRefusal(this HttpContext context) => context.Features.Get<Refusal>();

    /// <summary>Sets the answer's status, and leaves the words for whichever page is rendered.</summary>
    public static void ApplyTo(this Refusal refusal, HttpContext context)
    {
        context.Features.Set(refusal);
        context.Response.StatusCode = refusal.Status;
        if (refusal.RetryAfter is not { } wait)
            return;

        var seconds = Math.Max(1, (int)Math.Ceiling(wait.TotalSeconds));
        context.Response.Headers.RetryAfter = seconds.ToString(CultureInfo.InvariantCulture);
    }
}
