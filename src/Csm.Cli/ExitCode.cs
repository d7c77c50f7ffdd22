namespace Csm.Cli;

internal enum ExitCode
{
    /// <summary>Whatever the outcomes are: a finding against a state is no failure of the tool.</summary>
    Done = 0,

    Rejected = 1,

    WrongUsage = 2,
}
