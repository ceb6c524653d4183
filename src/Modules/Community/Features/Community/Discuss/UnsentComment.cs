namespace Unpopular.Community.Discuss;

/// <summary>A reply or an edit whose comment has just gone, so that its own form is no longer on the page.</summary>
internal sealed record UnsentComment(string Text)
{
    public const string FormKey = "unsent";
}
