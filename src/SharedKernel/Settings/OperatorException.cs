namespace Unpopular.SharedKernel.Settings;

/// <summary>A fault that whoever runs the program can mend. The command line prints it as one line and exits.</summary>
public sealed class OperatorException(string message, Exception? cause = null) : Exception(message, cause)
{
    /// <param name="key">The configuration key, such as <c>Unpopular:Map:TileUrl</c>.</param>
    public static OperatorException BadSetting(string key, string problem)
    {
        var environmentVariable = key.Replace(":", "__", StringComparison.Ordinal);
        return new OperatorException($"The setting {environmentVariable} {problem}");
    }
}
