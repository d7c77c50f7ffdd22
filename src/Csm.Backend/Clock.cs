namespace Csm.Backend;

internal static class Clock
{
    /// <summary>The service's days are UTC days.</summary>
    public static DateOnly Today(this TimeProvider clock) => clock.GetUtcNow().UtcDay();

    public static DateOnly UtcDay(this DateTimeOffset time) => DateOnly.FromDateTime(time.UtcDateTime);
}
