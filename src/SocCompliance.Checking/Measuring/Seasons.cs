namespace SocCompliance.Checking.Measuring;

internal static class Seasons
{
    /// <summary>In the year's cycle, whatever their years.</summary>
    public static int DaysApart(DateOnly first, DateOnly second) =>
        Enumerable
            .Range(-1, 3)
            .Min(turn => Math.Abs(second.DayNumber - first.AddYears(second.Year - first.Year + turn).DayNumber));
}
