namespace Unpopular.Accounts.Shared;

/// <summary>The button that a page offers when its mailed link no longer works.</summary>
internal sealed record DeadLink(string Path, string Label)
{
    public static DeadLink GoToSignIn() => new(AccountPaths.SignIn, T("Към входа", "Go to sign-in"));

    public static DeadLink AskAgainAt(string path) => new(path, T("Поискай нова връзка", "Ask for a new link"));
}
