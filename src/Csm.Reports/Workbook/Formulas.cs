namespace Csm.Reports.Workbook;

/// <summary>The method's rules that more than one column needs, as formulas over cells' addresses.</summary>
internal static class Formulas
{
    /// <summary>A formula takes an empty cell for zero, unless it asks.</summary>
    public static string Known(string cell) => $"""IF(ISNUMBER({cell}),{cell},"unknown")""";

    /// <summary>Article 3(d). Rounding to a tenth is exact, and makes equal sums compare as equal.</summary>
    public static string Fwsi(string killed, string injured) =>
        $"""IF(COUNT({killed},{injured})=2,ROUND({killed}+{injured}/10,1),"unknown")""";

    /// <summary>Annex 3.3.1: the weighted average, which is 0 if all observations are.</summary>
    public static string Mwa(string mean, string observations, string weights) =>
        $"IF(N({mean})=0,{mean},SUMPRODUCT({observations},{weights})/SUM({weights}))";

    /// <remarks>Reading (<see cref="Method.Reading.Equality"/>): values within one part in 10¹² are equal.</remarks>
    public static string Exceeds(string value, string threshold) => $"{value}*(1-1E-12)>{threshold}";

    public static string Test(string value, string threshold) =>
        $"""IF(ISNUMBER({value}),IF({Exceeds(value, threshold)},"failed","passed"),"unknown")""";

    /// <summary>Annex 1.2.3: one pass is enough, and a failure needs every test that takes part to have failed.</summary>
    public static string Either(string tests)
    {
        var allFailed = $"""AND(COUNTIF({tests},"failed")>0,COUNTIF({tests},"unknown")=0)""";
        return $"""IF(COUNTIF({tests},"passed")>0,"passed",IF({allFailed},"failed","unknown"))""";
    }
}
