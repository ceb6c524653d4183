using Microsoft.Extensions.Configuration.EnvironmentVariables;
using Microsoft.Extensions.Configuration.Json;
using Microsoft.Extensions.FileProviders;

namespace Unpopular.Host;

/// <summary>
/// Puts the sources of settings in order. The command line wins over the environment, and that wins over the
/// <c>appsettings.json</c> in the folder where the command is run.
/// </summary>
internal static class OperatorSettings
{
    public static void AddOperatorSettings(
        this ConfigurationManager configuration,
        IEnumerable<KeyValuePair<string, string?>> overrides
    )
    {
        AddFileBeforeEnvironment(configuration);
        configuration.AddInMemoryCollection(overrides.Where(setting => setting.Value is not null));
    }

    private static void AddFileBeforeEnvironment(ConfigurationManager configuration)
    {
        var file = new JsonConfigurationSource
        {
            Path = "appsettings.json",
            Optional = true,
            FileProvider = new PhysicalFileProvider(Environment.CurrentDirectory),
        };
        var environment = configuration.Sources.Last(source =>
            source is EnvironmentVariablesConfigurationSource { Prefix: null or "" }
        );

        try
        {
            // Adding a source reads it at once.
            configuration.Sources.Insert(configuration.Sources.IndexOf(environment), file);
        }
        catch (InvalidDataException fault)
        {
            throw new OperatorException($"{fault.Message} {fault.GetBaseException().Message}", fault);
        }
    }
}
