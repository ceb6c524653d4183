namespace Unpopular.Community.KeepNotes;

/// <param name="Version">
/// If given, the note is saved only while it is still at this one. A note that does not exist is at 0.
/// </param>
internal sealed record NoteInput(string? Html, int? Version);
