using System.CommandLine;
using JasperFx.CodeGeneration;
using JasperFx.CodeGeneration.Model;

namespace Unpopular.Host.Commands;

/// <summary>For developers: writes the code that connects Wolverine to the handlers. A test fails when it is stale.</summary>
internal static class CodegenCommand
{
    private static readonly Argument<string> Folder = new("FOLDER");

    public static Command Create()
    {
        var command = new Command("codegen") { Folder };
        command.Hidden = true;
        command.SetAction(
            async (parsed, _) =>
            {
                DynamicCodeBuilder.WithinCodegenCommand = true;
                var builder = OneOffCommand.CreateBuilder(parsed);
                builder.UseNoDatabase();
                await using var app = builder.Build();

                var folder = Path.GetFullPath(parsed.GetRequiredValue(Folder));
                ICodeFileCollection[] collections = [.. app.Services.GetServices<ICodeFileCollection>()];
                foreach (var collection in collections)
                    collection.Rules.GeneratedCodeOutputPath = folder;
                new DynamicCodeBuilder(app.Services, collections)
                {
                    ServiceVariableSource = app.Services.GetService<IServiceVariableSource>(),
                }.WriteGeneratedCode(_ => { });
            }
        );
        return command;
    }
}
