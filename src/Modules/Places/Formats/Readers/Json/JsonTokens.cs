using System.Text;
using System.Text.Json;

namespace Unpopular.Places.Formats;

/// <summary>
/// Walks JSON of any size, and holds only one value at a time. It takes a sequence of texts as well as a single one.
/// </summary>
internal sealed class JsonTokens(Stream utf8) : IDisposable
{
    private const int LargestValueMegabytes = 32;
    private const int LargestValueBytes = LargestValueMegabytes * 1024 * 1024;
    private const int FirstBufferBytes = 64 * 1024;

    private static readonly JsonReaderOptions Lenient = new()
    {
        AllowMultipleValues = true,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private byte[] _buffer = new byte[FirstBufferBytes];
    private int _unreadStart;
    private int _unreadEnd;
    private bool _isAtStart = true;
    private bool _isAtEnd;
    private JsonReaderState _state = new(Lenient);

    /// <summary>Takes a value from the reader's token, and gives false if the buffer does not hold all of it.</summary>
    private delegate bool Step<TValue>(ref Utf8JsonReader reader, out TValue value);

    private Span<byte> Unread => _buffer.AsSpan(_unreadStart.._unreadEnd);

    /// <summary>Gives the type of the next token, which is None at the end of the file.</summary>
    public JsonTokenType Peek() => Run(TakeType, advances: false, atEnd: JsonTokenType.None);

    /// <summary>Passes one token, such as a bracket.</summary>
    public void Pass() => Run(TakeType, advances: true, atEnd: JsonTokenType.None);

    /// <summary>Passes one token, and gives the name of a property. At the end of an object it gives null.</summary>
    public string? ReadName() => Run<string?>(TakeName, advances: true, atEnd: null);

    /// <summary>Reads the next value with all that it holds.</summary>
    public JsonElement ReadValue() =>
        Run<JsonElement?>(JsonElement.TryParseValue, advances: true, atEnd: null) ?? default;

    public void Dispose() => utf8.Dispose();

    private static bool TakeType(ref Utf8JsonReader reader, out JsonTokenType type)
    {
        type = reader.TokenType;
        return true;
    }

    private static bool TakeName(ref Utf8JsonReader reader, out string? name)
    {
        name = reader.TokenType == JsonTokenType.PropertyName ? reader.GetString() : null;
        return true;
    }

    private static InvalidDataException Malformed(Exception error)
    {
        // The framework counts lines from 0, so its own mention of the line is cut from its message.
        var line = (error as JsonException)?.LineNumber + 1;
        var detail = error.Message.Split(" LineNumber")[0];
        var problem = T(
            $"Файлът е прекъснат или не е правилен JSON, на ред {line}.",
            $"The file is truncated or is not well-formed JSON, at line {line}."
        );
        return new InvalidDataException($"{problem} {detail}", error);
    }

    private static InvalidDataException ValueTooLarge() =>
        new(
            T(
                $"Един от обектите е над {LargestValueMegabytes} MB.",
                $"One of its objects is larger than {LargestValueMegabytes} MB."
            )
        );

    /// <summary>Tries the step on the next token, and reads more of the file until the step succeeds.</summary>
    /// <param name="advances">When it is false, the token stays unread.</param>
    /// <param name="atEnd">This is given when the file has no more tokens.</param>
    private TValue Run<TValue>(Step<TValue> step, bool advances, TValue atEnd)
    {
        try
        {
            while (true)
            {
                var reader = new Utf8JsonReader(Unread, _isAtEnd, _state);
                if (reader.Read() && step(ref reader, out var value))
                {
                    if (advances)
                        MovePast(ref reader);
                    return value;
                }

                if (_isAtEnd)
                    return atEnd;

                Refill();
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw Malformed(error);
        }
    }

    private void MovePast(ref Utf8JsonReader reader)
    {
        _state = reader.CurrentState;
        _unreadStart += (int)reader.BytesConsumed;
    }

    private void Refill()
    {
        MakeRoom();

        var room = _buffer.AsSpan(_unreadEnd);
        var length = utf8.ReadAtLeast(room, room.Length, throwOnEndOfStream: false);
        _unreadEnd += length;
        _isAtEnd = length == 0;

        // The reader does not know the separator of a GeoJSON sequence. No string can hold one unescaped.
        room[..length].Replace((byte)GeoJson.RecordSeparator, (byte)' ');

        if (_isAtStart && Unread.StartsWith(Encoding.UTF8.Preamble))
            _unreadStart = Encoding.UTF8.Preamble.Length;
        _isAtStart = false;
    }

    // What is unread moves to the front of the buffer, and the buffer grows when one value fills it.
    private void MakeRoom()
    {
        var unread = Unread;
        if (unread.Length >= LargestValueBytes)
            throw ValueTooLarge();
        if (unread.Length == _buffer.Length)
            _buffer = new byte[unread.Length * 2];

        unread.CopyTo(_buffer);
        _unreadStart = 0;
        _unreadEnd = unread.Length;
    }
}
