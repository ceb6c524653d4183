using Unpopular.SharedKernel.Security;
using Unpopular.SharedKernel.Text;

namespace Unpopular.SharedKernel.Pages;

/// <summary>A module registers one for each of its pages that uses <c>_AdminLayout</c>.</summary>
public sealed record AdminMenuItem(string Path, Phrase Label, int Order, Role Role = Role.Moderator);
