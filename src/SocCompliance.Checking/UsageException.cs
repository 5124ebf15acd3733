namespace SocCompliance.Checking;

/// <summary>A request that cannot be carried out as it was made. The message says how to put it right.</summary>
internal sealed class UsageException(string message) : Exception(message);
