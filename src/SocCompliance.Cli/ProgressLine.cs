using SocCompliance.Reports.Formats;

namespace SocCompliance.Cli;

/// <summary>
/// One line on a terminal that says what a slow check is doing. It appears after a second, and leaves nothing behind.
/// </summary>
internal sealed class ProgressLine : IDisposable
{
    private const int Width = 70;

    private readonly TextWriter _terminal;
    private readonly ITimer _timer;
    private readonly Lock _gate = new();
    private volatile string _text = "Reading the bundle";
    private int _ticks;
    private bool _isOver;

    public ProgressLine(TextWriter terminal, TimeProvider clock)
    {
        _terminal = terminal;
        _timer = clock.CreateTimer(_ => Draw(), null, TimeSpan.FromSeconds(1), TimeSpan.FromMilliseconds(150));
    }

    public void Report(string stage, double? done) => _text = done is { } share ? $"{stage}: {100 * share:0}%" : stage;

    public void Dispose()
    {
        _timer.Dispose();
        lock (_gate)
        {
            _isOver = true;
            if (_ticks > 0)
                _terminal.Write($"\r{new string(' ', Width + 2)}\r");
        }
    }

    private void Draw()
    {
        lock (_gate)
        {
            if (!_isOver)
                _terminal.Write($"\r{@"|/-\"[_ticks++ % 4]} {Terminal.Harmless(_text).PadRight(Width)[..Width]}");
        }
    }
}
