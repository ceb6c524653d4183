using Unpopular.SharedKernel.Results;

namespace Unpopular.Places.Contracts;

public sealed record MapFile(byte[] Content, string MediaType, string FileName)
{
    public Download ToDownload() => new(new MemoryStream(Content), MediaType, FileName);
}
