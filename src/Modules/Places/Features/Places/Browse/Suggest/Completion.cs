namespace Unpopular.Places.Browse.Suggest;

internal enum CompletionType
{
    Kind,
    Settlement,
    Area,
    Place,
}

/// <param name="Detail">What tells it from others with its label.</param>
/// <param name="Text">The whole text of the box once this is chosen.</param>
/// <param name="Url">For a place, the address of its page.</param>
internal sealed record Completion(CompletionType Type, string Label, string? Detail, string Text, string? Url = null);

internal sealed record CompletionList(IReadOnlyList<Completion> Items);
