namespace Unpopular.SharedKernel.Pages;

/// <summary>The model of <c>_NextPage</c>, which shows no link when the number is null.</summary>
public sealed record NextPage(int? Number);
