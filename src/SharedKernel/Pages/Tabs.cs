namespace Unpopular.SharedKernel.Pages;

/// <summary>
/// The model of <c>_Tabs</c>, which shows links that set one parameter of the page. The option with the empty value is
/// the default.
/// </summary>
public sealed record Tabs(string Parameter, string Label, params IReadOnlyList<(string Value, string Label)> Options);
