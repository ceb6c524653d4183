using System.CommandLine;
using System.Text;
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
        return new("user", "Manage accounts.") { add };
    }

    private static async Task AddAsync(ParseResult parsed, CancellationToken stopping)
    {
        var builder = OneOffCommand.CreateBuilder(parsed);
        var password = await Task.Run(ReadPassword, stopping).WaitAsync(stopping);
        var role = parsed.GetValue(Admin) ? Role.Admin : Role.Member;
        var added = await builder.RunAsync(
            services =>
                services
                    .GetRequiredService<AccountSetUp>()
                    .AddAsync(parsed.GetRequiredValue(Name), parsed.GetRequiredValue(Email), password, role, stopping),
            stopping
        );
        if (added.IsRefused)
            throw new OperatorException(added.Refusal.Message);
        Console.WriteLine(T($"Профилът {added.Value.Name} е създаден.", $"Added {added.Value.Name}."));
    }

    private static string ReadPassword()
    {
        if (Console.IsInputRedirected)
        {
            // UTF-8 whatever the locale, since that is how a browser will send it.
            using var input = new StreamReader(Console.OpenStandardInput());
            return input.ReadLine() ?? "";
        }

        Console.Error.Write(T("Парола: ", "Password: "));
        var typed = new StringBuilder();
        for (
            var key = Console.ReadKey(intercept: true);
            key.Key != ConsoleKey.Enter;
            key = Console.ReadKey(intercept: true)
        )
        {
            if (key.Key == ConsoleKey.Backspace)
                typed.Length = Math.Max(0, typed.Length - 1);
            else if (!char.IsControl(key.KeyChar))
                typed.Append(key.KeyChar);
        }

        Console.Error.WriteLine();
        return typed.ToString();
    }
}
