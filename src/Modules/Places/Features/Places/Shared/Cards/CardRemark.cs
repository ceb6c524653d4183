namespace Unpopular.Places.Shared;

/// <summary>A line under a card's cover that says why the place is shown, such as its forecast.</summary>
internal sealed record CardRemark(string Icon, string Text);
