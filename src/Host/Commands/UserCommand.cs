using System.CommandLine;
using Unpopular.Accounts.SetUp;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Host.Commands;

internal static class UserCommand
{
    private static readonly Argument<string> Name = new("NAME");
    private static readonly Argument<string> Email = new("EMAIL");
    private static readonly Option<bool> Admin = new("--admin") { Description = "Make the account an admin." };

    public static Command Create()
    {
        var add = new Command("add", "Create a verified account. The password is read from standard input.")
        {
            Name,
            Email,
            Admin,
        };
        add.SetAction(AddAsync);
        return new Command("user", "Manage accounts.") { add };
    }

    private static async Task AddAsync(ParseResult parsed, CancellationToken stopping)
    {
        var builder = OneOffCommand.CreateBuilder(parsed);
        var name = parsed.GetRequiredValue(Name);
        var email = parsed.GetRequiredValue(Email);
        var role = parsed.GetValue(Admin) ? Role.Admin : Role.Member;
        var password = await PasswordPrompt.ReadAsync(stopping);

        var added = await builder.RunAsync(
            services => services.GetRequiredService<AccountSetUp>().AddAsync(name, email, password, role, stopping),
            stopping
        );
        if (added.IsRefused)
            throw new OperatorException(added.Refusal.Message);

        Console.WriteLine(T($"Профилът {added.Value.Name} е създаден.", $"Added {added.Value.Name}."));
    }
}
