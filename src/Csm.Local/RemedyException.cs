namespace Csm.Local;

/// <summary>Something about this machine stands in the way. The message is one line, and says what to do.</summary>
internal sealed class RemedyException(string message) : Exception(message);
