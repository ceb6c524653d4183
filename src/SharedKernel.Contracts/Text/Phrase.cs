namespace Unpopular.SharedKernel.Text;

/// <summary>A text that is kept in both languages until someone reads it.</summary>
public sealed record Phrase(string Bulgarian, string English)
{
    public override string ToString() => T(Bulgarian, English);
}
