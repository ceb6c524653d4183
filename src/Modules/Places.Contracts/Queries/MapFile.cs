using Unpopular.SharedKernel.Results;

namespace Unpopular.Places.Contracts;

/// <summary>A file of places for a map app. It answers <see cref="WriteMapFile"/>.</summary>
public sealed record MapFile(byte[] Content, string MediaType, string FileName)
{
    public Download ToDownload() => new(new MemoryStream(Content), MediaType, FileName);
}
