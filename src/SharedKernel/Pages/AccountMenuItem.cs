using Unpopular.SharedKernel.Security;
using Unpopular.SharedKernel.Text;

namespace Unpopular.SharedKernel.Pages;

/// <summary>
/// A module registers one for each of its pages that uses <c>_AccountLayout</c>. They are listed in the order of
/// registering.
/// </summary>
public sealed record AccountMenuItem(string Path, Phrase Label, Role Role = Role.Member);
