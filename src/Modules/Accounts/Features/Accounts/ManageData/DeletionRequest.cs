namespace Unpopular.Accounts.ManageData;

/// <param name="KeepContent">Whether your places and comments stay, as a former member's.</param>
internal sealed record DeletionRequest(string? Password, bool? KeepContent);
