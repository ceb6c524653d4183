using System.Text;

namespace Unpopular.Tests.Places;

public sealed class DumpReadingTests
{
    private static readonly string Sample = Dump.Of(Sites.SamplePlaces);

    [Fact]
    public void A_dump_that_is_cut_anywhere_is_refused()
    {
        var bytes = Encoding.UTF8.GetBytes(Sample);
        var lastWord = bytes.AsSpan().LastIndexOf("complete"u8);

        for (var length = 0; length < lastWord; length++)
            Assert.Throws<InvalidDataException>(() => ReadFile.Of(bytes[..length]));
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("SET client_encoding = 'UTF8';", "no table named places")]
    [InlineData("COPY places (id, name) FROM stdin;\n1\tA\n\\.\n", "no column place_id")]
    [InlineData("COPY places (place_id, title, placelocation) FROM stdin;\n1\tA\n\\.\n", "line 2 has 2 values")]
    [InlineData("INSERT INTO places VALUES (1);", "without --inserts")]
    [InlineData("PGDMP\u0001", "pg_restore")]
    public void A_foreign_file_is_refused_with_the_cause(string content, string cause)
    {
        var refusal = Assert.Throws<InvalidDataException>(() => ReadFile.Of(content));

        Assert.Contains(cause, refusal.Message);
    }

    [Fact]
    public void A_dump_reads_the_same_however_it_was_saved()
    {
        var windows1251 = CodePagesEncodingProvider.Instance.GetEncoding(1251);
        byte[][] variants =
        [
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Sample.ReplaceLineEndings("\r\n"))],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Sample)],
            Encoding.UTF8.GetBytes(Sample.Replace("\"public\".\"places\"", "places")),
            windows1251.GetBytes(Sample.Replace("'UTF8'", "'WIN1251'")),
        ];

        var expected = ReadFile.Of(Sample).Places;

        Assert.Equal(8, expected.Count);
        Assert.All(variants, bytes => Assert.Equal(expected, ReadFile.Of(bytes).Places));
    }
}
