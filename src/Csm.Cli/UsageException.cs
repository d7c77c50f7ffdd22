namespace Csm.Cli;

/// <summary>The command cannot be run as it was given.</summary>
/// <param name="message">One line, with the cause and the remedy.</param>
internal sealed class UsageException(string message) : Exception(message);
