namespace SocCompliance.Cli;

internal static class ExitCodes
{
    public const int Fine = 0;

    /// <summary>The verdict stands in the way of issuance.</summary>
    public const int Blocked = 1;

    /// <summary>There is no result: the input or the usage is wrong.</summary>
    public const int Refused = 2;
}
