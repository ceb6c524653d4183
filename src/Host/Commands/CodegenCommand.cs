using System.CommandLine;
using JasperFx.CodeGeneration;
using JasperFx.CodeGeneration.Model;

namespace Unpopular.Host.Commands;

/// <summary>
/// Developers run this to write the code that connects Wolverine to the handlers. A test fails when that code is stale.
/// </summary>
internal static class CodegenCommand
{
    private static readonly Argument<string> Folder = new("FOLDER");

    public static Command Create()
    {
        var command = new Command("codegen") { Folder };
        command.Hidden = true;
        command.SetAction((parsed, _) => RunAsync(parsed));
        return command;
    }

    private static async Task RunAsync(ParseResult parsed)
    {
        DynamicCodeBuilder.WithinCodegenCommand = true;
        var builder = OneOffCommand.CreateBuilder(parsed);
        builder.UseNoDatabase();
        await using var app = builder.Build();

        var folder = Path.GetFullPath(parsed.GetRequiredValue(Folder));
        var collections = app.Services.GetServices<ICodeFileCollection>().ToArray();
        foreach (var collection in collections)
            collection.Rules.GeneratedCodeOutputPath = folder;

        var generator = new DynamicCodeBuilder(app.Services, collections)
        {
            ServiceVariableSource = app.Services.GetService<IServiceVariableSource>(),
        };
        generator.WriteGeneratedCode(onFileWritten: _ => { });
    }
}
