using Csm.Method.Assessments;

namespace Csm.Reports;

/// <summary>All that a document is written from.</summary>
internal sealed record Report(Assessment Assessment, Publication Publication);
