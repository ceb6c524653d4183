namespace Unpopular.Community.GetNotified;

/// <param name="Muted">Any of comment, reply and suggestion.</param>
internal sealed record PreferencesInput(IReadOnlyList<string?>? Muted);
