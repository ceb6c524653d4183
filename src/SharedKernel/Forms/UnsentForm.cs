using Microsoft.Extensions.Primitives;

namespace Unpopular.SharedKernel.Forms;

/// <summary>
/// A form that was posted after its writer's sign-in had ended. It is shown to them again, and not sent.
/// </summary>
/// <param name="Name">The name of the form's draft.</param>
public sealed record UnsentForm(Guid Id, string Name, IReadOnlyDictionary<string, string?[]> Fields)
{
    public IFormCollection AsPosted() =>
        new FormCollection(Fields.ToDictionary(field => field.Key, field => new StringValues(field.Value)));
}
