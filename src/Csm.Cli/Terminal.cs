using System.Text;

namespace Csm.Cli;

/// <summary>Standard output, for the result alone, and standard error, for all else. Text is UTF-8, without colour.</summary>
internal sealed class Terminal(Stream output, Stream error)
{
    public void Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    public void Write(byte[] document)
    {
        try
        {
            output.Write(document);
        }
        catch (IOException failure)
        {
            throw new UsageException($"Cannot write to standard output: {failure.Message}");
        }
    }

    public void Tell(string line) => error.Write(Encoding.UTF8.GetBytes($"{line}\n"));
}
