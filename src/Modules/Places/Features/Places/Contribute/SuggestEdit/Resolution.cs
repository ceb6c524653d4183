namespace Unpopular.Places.Contribute.SuggestEdit;

/// <summary>Says which value stays in a field that has changed since the suggestion was made.</summary>
internal enum Resolution
{
    Current,
    Suggested,
}
