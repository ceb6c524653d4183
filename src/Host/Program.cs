using Unpopular.Host.Commands;

return await CommandLine.RunAsync(args);
