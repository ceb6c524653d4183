using Unpopular.Community.Marks;

namespace Unpopular.Community.MarkPlaces;

internal sealed record MarkButton(MarkKind Kind, bool IsOn, string Icon, string Label);
