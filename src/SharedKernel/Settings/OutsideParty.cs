using Unpopular.SharedKernel.Text;

namespace Unpopular.SharedKernel.Settings;

/// <summary>
/// One of these is registered for each outside service in use that learns something about people, so that the privacy
/// page stays true.
/// </summary>
public sealed record OutsideParty(string Host, Phrase Receives);
