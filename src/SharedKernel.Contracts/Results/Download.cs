namespace Unpopular.SharedKernel.Results;

/// <summary>A file for the browser to save. Sending it closes the stream.</summary>
public sealed record Download(Stream Content, string MediaType, string FileName);
