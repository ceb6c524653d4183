using System.Text;

namespace Unpopular.Host.Commands;

/// <summary>Reads a password from standard input. In a terminal it asks for one, and hides what is typed.</summary>
internal static class PasswordPrompt
{
    // Reading the console cannot be cancelled, so it runs on another thread, which a stopped command leaves behind.
    public static Task<string> ReadAsync(CancellationToken stopping) => Task.Run(Read, stopping).WaitAsync(stopping);

    private static string Read()
    {
        if (Console.IsInputRedirected)
            return ReadPipedLine();

        Console.Error.Write(T("Парола: ", "Password: "));
        var password = ReadHiddenLine();
        Console.Error.WriteLine();
        return password;
    }

    // The line is read as UTF-8 whatever the locale, since that is how a browser will send the password.
    private static string ReadPipedLine()
    {
        using var input = new StreamReader(Console.OpenStandardInput());
        return input.ReadLine() ?? "";
    }

    private static string ReadHiddenLine()
    {
        var typed = new StringBuilder();
        while (true)
        {
            var pressed = Console.ReadKey(intercept: true);
            if (pressed.Key == ConsoleKey.Enter)
                return typed.ToString();

            if (pressed.Key == ConsoleKey.Backspace)
                typed.Length = Math.Max(0, typed.Length - 1);
            else if (!char.IsControl(pressed.KeyChar))
                typed.Append(pressed.KeyChar);
        }
    }
}
