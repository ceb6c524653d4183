namespace Unpopular.Accounts.UseTwoStep;

/// <param name="Codes">Each works once. They are shown only now.</param>
internal sealed record RecoveryCodes(IReadOnlyList<string> Codes);
