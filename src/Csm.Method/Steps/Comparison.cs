using Csm.Method.Risks;

namespace Csm.Method.Steps;

/// <summary>What is held against a limit.</summary>
public enum Quantity
{
    /// <summary>The observation of the latest data year.</summary>
    Latest,

    /// <summary>The moving weighted average.</summary>
    Mwa,

    /// <summary>The moving weighted average after the worst accident has been taken out.</summary>
    MwaWithoutAccident,
}

/// <summary>One "is it at most that?" of steps 1 and 2.</summary>
/// <param name="Point">The point of the Annex that asks for it.</param>
/// <param name="Value">Null if a figure is missing.</param>
public sealed record Comparison(string Point, Indicator Indicator, Quantity Quantity, Risk? Value, Risk Threshold)
{
    public StepResult Result => StepResults.Of(!Value?.Exceeds(Threshold));
}
