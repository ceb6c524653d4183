namespace Unpopular.Places.Formats;

/// <summary>Reading a file takes a processor, so few are read at once.</summary>
internal sealed class ImportLimit() : WorkLimit(mostWaiting: 5);
