using Csm.Method.Figures;

namespace Csm.Reports.Workbook;

/// <summary>The files in force, the earliest first.</summary>
internal sealed class FilesSheet : Sheet<InputFile>
{
    public FilesSheet(Report report)
        : base("Files", report.Assessment.Evidence.FilesInForce())
    {
        Add("File", new Look(60), file => file.Name);
        Add("SHA-256", new Look(72), file => file.Sha256);
    }
}
