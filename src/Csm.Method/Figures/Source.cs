namespace Csm.Method.Figures;

/// <summary>Annex 1.1: the body of statistics that a figure belongs to, in the usual order of precedence.</summary>
public enum Source
{
    /// <summary>A common safety indicator: an authority's return, or the Agency's workbook.</summary>
    Csi,

    /// <summary>Eurostat's tables, other than those of Annex H.</summary>
    Eurostat,

    /// <summary>Eurostat's accident tables under Annex H to Regulation 91/2003.</summary>
    AnnexH,
}
