using System.CommandLine;

namespace Csm.Cli.Files;

/// <summary>An option that says where to write a document.</summary>
internal sealed class OutputOption : Option<string>
{
    public OutputOption(string name, string action)
        : base(name)
    {
        Description = $"{action} to this file, or to standard output with -.";
        HelpName = "FILE";
    }
}
