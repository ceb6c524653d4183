using System.Runtime.CompilerServices;
using System.Text;

namespace Unpopular.SharedKernel.Storage;

/// <summary>
/// SQL written as an interpolated string. A hole that holds another <see cref="Sql"/> is spliced in, and any other
/// value becomes a parameter, so text cannot be injected.
/// </summary>
[InterpolatedStringHandler]
public sealed class Sql(int literalLength, int formattedCount)
{
    /// <summary>Marks a parameter in <see cref="Text"/>. Unlike "?", it is no PostgreSQL operator.</summary>
    internal const char Placeholder = '¤';

    private readonly StringBuilder _text = new(literalLength + formattedCount);
    private readonly List<object> _values = new(formattedCount);

    internal string Text => _text.ToString();

    internal object[] Values => [.. _values];

    /// <summary>Joins conditions with "and". Without any condition it is true.</summary>
    public static Sql All(IEnumerable<Sql> conditions) =>
        conditions.Aggregate((Sql)$"true", (all, next) => $"{all} and ({next})");

    public void AppendLiteral(string text) => _text.Append(text);

    public void AppendFormatted(Sql fragment)
    {
        _text.Append(fragment._text);
        _values.AddRange(fragment._values);
    }

    public void AppendFormatted(object value)
    {
        _text.Append(Placeholder);
        _values.Add(value);
    }
}
