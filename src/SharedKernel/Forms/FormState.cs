using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Forms;

/// <summary>What a form's fields know of it: whether it was refused, why, and what was typed.</summary>
internal sealed class FormState(string name, Refusal? refusal, HttpRequest request)
{
    private readonly HashSet<FieldError> _shown = [];

    public bool IsPosted { get; init; }

    public UnsentForm? Unsent { get; init; }

    public bool IsRefused => refusal is not null;

    public bool HasShownAnError => _shown.Count > 0;

    public string IdOf(string field) => name.Length > 0 ? $"{name.ToLowerInvariant()}-{field}" : field;

    /// <summary>Gives what was typed into a field of a refused or unsent form, and null for any other form.</summary>
    public string? Typed(string field)
    {
        if (Unsent is not null)
            return Unsent.Fields.GetValueOrDefault(field)?.FirstOrDefault();
        if (!IsRefused)
            return null;

        return request.Form[field].FirstOrDefault() ?? "";
    }

    /// <summary>Gives a field's errors for it to show, so that the form does not repeat them at its top.</summary>
    public List<FieldError> TakeErrors(string field)
    {
        if (refusal is null)
            return [];

        var errors = refusal.Errors.Where(error => error.Field == field).ToList();
        _shown.UnionWith(errors);
        return errors;
    }

    public IEnumerable<string> UnshownMessages()
    {
        if (refusal is null)
            return [];
        if (refusal.Errors.Count == 0)
            return [refusal.Message];

        return refusal.Errors.Except(_shown).Select(error => error.Message);
    }
}
