namespace Csm.Method.Assessments;

/// <summary>Annex 3.1.5, the best first.</summary>
public enum Outcome
{
    Acceptable,

    PossibleDeterioration,

    ProbableDeterioration,

    /// <summary>Missing figures leave more than one of the others open. It is no finding against the state.</summary>
    NotAssessable,
}

/// <summary>Article 5: what a Member State must send to the Commission.</summary>
public enum Duty
{
    None,

    /// <summary>Point (a): a report on the likely causes.</summary>
    ReportCauses,

    /// <summary>Point (b): that report and, if appropriate, a safety enhancement plan.</summary>
    ReportCausesAndPlan,
}
