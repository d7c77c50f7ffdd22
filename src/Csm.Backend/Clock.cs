namespace Csm.Backend;

internal static class Clock
{
    /// <summary>The service's days are UTC days.</summary>
    public static DateOnly Today(this TimeProvider clock) => DateOnly.FromDateTime(clock.GetUtcNow().UtcDateTime);
}
