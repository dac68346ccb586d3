namespace LpDsl.Cli;

/// <summary>How the command speaks of itself in messages.</summary>
internal static class Tool
{
    public const string Name = "lpdsl";

    public const string StoppedMessage = $"{Name}: stopped before the work was done.";

    public static string Version => typeof(Tool).Assembly.GetName().Version!.ToString(3);
}
