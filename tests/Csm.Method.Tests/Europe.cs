using Csm.Intake;
using Csm.Method.Assessments;
using Csm.Tests.Support;

namespace Csm.Method.Tests;

/// <summary>The public figures under samples/, with no accident details.</summary>
internal static class Europe
{
    public static readonly Evidence Evidence =
        Evidence.Of(Directory.GetFiles(Repository.Samples, "return.csv", SearchOption.AllDirectories).Select(Read));

    public static readonly Assessment Of2026 = Assessment.Of(Evidence, 2026);

    private static Submission Read(string path)
    {
        using var content = File.OpenRead(path);
        return FileReader.Read(path, content, Sender.Agency, new DateOnly(2026, 3, 24)).Submission
            ?? throw new InvalidDataException($"{path} was rejected.");
    }
}
