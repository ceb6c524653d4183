using System.Text;
using System.Text.Json;

namespace Unpopular.Places.Formats;

/// <summary>Walks JSON of any size, holding one value at a time. It takes a sequence of texts as well as one.</summary>
internal sealed class JsonTokens(Stream utf8) : IDisposable
{
    private const int LargestValue = 32 << 20;

    private byte[] _buffer = new byte[1 << 16];
    private Range _unread = 0..0;
    private bool _isAtStart = true;
    private bool _isAtEnd;
    private JsonReaderState _state = new(
        new()
        {
            AllowMultipleValues = true,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        }
    );

    private delegate bool Step<TValue>(ref Utf8JsonReader reader, out TValue value);

    /// <summary>None at the end.</summary>
    public JsonTokenType Peek() =>
        Run(
            advances: false,
            (ref reader, out type) => (type = reader.TokenType) != JsonTokenType.None,
            JsonTokenType.None
        );

    /// <summary>Passes one token, and gives a property's name.</summary>
    public string? Pass() => Run<string?>(advances: true, ReadName, null);

    public JsonElement ReadValue() => Run<JsonElement?>(advances: true, JsonElement.TryParseValue, null) ?? default;

    public void Dispose() => utf8.Dispose();

    private static bool ReadName(ref Utf8JsonReader reader, out string? name)
    {
        name = reader.TokenType == JsonTokenType.PropertyName ? reader.GetString() : null;
        return true;
    }

    private TValue Run<TValue>(bool advances, Step<TValue> step, TValue atEnd)
    {
        try
        {
            for (; ; Refill())
            {
                var reader = new Utf8JsonReader(_buffer.AsSpan(_unread), _isAtEnd, _state);
                if (reader.Read() && step(ref reader, out var value))
                {
                    if (advances)
                        (_state, _unread) = (
                            reader.CurrentState,
                            (_unread.Start.Value + (int)reader.BytesConsumed).._unread.End
                        );
                    return value;
                }

                if (_isAtEnd)
                    return atEnd;
            }
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            var line = (e as JsonException)?.LineNumber + 1;
            throw new InvalidDataException(
                $"{T($"Файлът е прекъснат или не е правилен JSON, на ред {line}.", $"The file is truncated or is not well-formed JSON, at line {line}.")} {e.Message.Split(" LineNumber")[0]}",
                e
            );
        }
    }

    private void Refill()
    {
        var rest = _buffer.AsSpan(_unread);
        if (rest.Length >= LargestValue)
            throw new InvalidDataException(
                T(
                    $"Един от обектите е над {LargestValue >> 20} MB.",
                    $"One of its objects is larger than {LargestValue >> 20} MB."
                )
            );
        if (rest.Length == _buffer.Length)
            _buffer = new byte[rest.Length * 2];
        rest.CopyTo(_buffer);
        var read = utf8.ReadAtLeast(
            _buffer.AsSpan(rest.Length),
            _buffer.Length - rest.Length,
            throwOnEndOfStream: false
        );

        // The record separator of a GeoJSON sequence, which no string can hold unescaped.
        _buffer.AsSpan(rest.Length, read).Replace((byte)0x1E, (byte)' ');
        _unread = (
            _isAtStart && _buffer.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0
        )..(rest.Length + read);
        (_isAtStart, _isAtEnd) = (false, read == 0);
    }
}
