namespace Unpopular.Places.Formats;

/// <summary>
/// Ends the reading of JSON at its first fault. <see cref="JsonValueAt.Read"/> turns it into a refusal.
/// </summary>
internal sealed class JsonFaultException(FieldError error) : Exception(error.Message)
{
    public FieldError Error => error;
}
