namespace Headpin.Logs.Dates;

/// <summary>How to read a date such as 3/4/2025.</summary>
public enum DateOrder
{
    DayFirst,
    MonthFirst,
}
