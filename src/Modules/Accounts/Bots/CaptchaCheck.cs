using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Serialization;
using Microsoft.Extensions.Logging;
using Unpopular.SharedKernel;

namespace Unpopular.Accounts.Bots;

/// <summary>Asks hCaptcha whether a person solved its challenge.</summary>
internal sealed partial class CaptchaCheck(HttpClient http, CaptchaSettings settings, ILogger<CaptchaCheck> logger)
{
    private const int OversizedResponseLength = 20_000;

    // A visitor can cause every other error code, even one that seems to blame our settings.
    private static readonly string[] OurFaults = ["missing-input-secret", "invalid-input-secret"];

    private static FieldError Unsolved =>
        new("captcha", T("Решете проверката, че не сте робот.", "Solve the check that you are not a robot."));

    /// <summary>
    /// Gives null when the visitor passes. They also pass when hCaptcha is not set, is down, or refuses our own
    /// secret, since none of those is their doing.
    /// </summary>
    public async Task<FieldError?> CheckAsync(string? response, CancellationToken cancellation)
    {
        if (settings.Secret is null)
            return null;
        if (string.IsNullOrEmpty(response) || response.Length >= OversizedResponseLength)
            return Unsolved;

        var verdict = await OutsideService.TryAsync(
            patience => AskAsync(response, patience),
            "hCaptcha",
            logger,
            cancellation
        );
        if (verdict is null || verdict.Success)
            return null;

        var errorCodes = verdict.ErrorCodes ?? [];
        if (errorCodes.Length == 0 || !errorCodes.All(OurFaults.Contains))
            return Unsolved;

        LogOurFault(errorCodes);
        return null;
    }

    private async Task<Verdict?> AskAsync(string response, CancellationToken cancellation)
    {
        var fields = new Dictionary<string, string?>
        {
            ["secret"] = settings.Secret,
            ["sitekey"] = settings.SiteKey,
            ["response"] = response,
        };
        using var form = new FormUrlEncodedContent(fields);
        using var answer = await http.PostAsync(new Uri(settings.Url, "/siteverify"), form, cancellation);

        // A visitor's token can make the request a bad one, and that is no outage.
        if (answer.StatusCode is HttpStatusCode.BadRequest or HttpStatusCode.RequestEntityTooLarge)
            return await ReadRefusalAsync(answer, cancellation);

        answer.EnsureSuccessStatusCode();
        return await answer.Content.ReadFromJsonAsync<Verdict>(cancellation);
    }

    private static async Task<Verdict> ReadRefusalAsync(HttpResponseMessage answer, CancellationToken cancellation)
    {
        var isJson = answer.Content.Headers.ContentType?.MediaType == "application/json";
        var verdict = isJson ? await answer.Content.ReadFromJsonAsync<Verdict>(cancellation) : null;
        return new Verdict(Success: false, verdict?.ErrorCodes);
    }

    [LoggerMessage(LogLevel.Error, "hCaptcha refuses our secret, so it checks no one: {Codes}")]
    private partial void LogOurFault(string[] codes);

    private sealed record Verdict(bool Success, [property: JsonPropertyName("error-codes")] string[]? ErrorCodes);
}
