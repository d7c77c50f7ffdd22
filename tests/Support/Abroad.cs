using System.Globalization;

[assembly: AssemblyFixture(typeof(Csm.Tests.Support.Abroad))]

namespace Csm.Tests.Support;

/// <summary>
/// Fails a run that <c>CSM_TESTS_ABROAD</c> declares to be under a decimal comma and far from UTC, if it is not.
/// Without ICU or the time zone data, .NET ignores <c>LC_ALL</c> or <c>TZ</c>, and such a run would prove nothing.
/// </summary>
public sealed class Abroad
{
    public Abroad()
    {
        if (Environment.GetEnvironmentVariable("CSM_TESTS_ABROAD") is not null)
        {
            Assert.Equal("1,5", 1.5.ToString(CultureInfo.CurrentCulture));
            Assert.InRange(TimeZoneInfo.Local.BaseUtcOffset.Duration().TotalHours, 10, 14);
        }
    }
}
