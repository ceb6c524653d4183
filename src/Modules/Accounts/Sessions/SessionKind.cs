namespace Unpopular.Accounts.Sessions;

public enum SessionKind
{
    Device,
    Token,
}
