using System.CommandLine;
using System.Text;
using LpDsl.Formats;
using LpDsl.Text;

namespace LpDsl.Cli;

/// <summary>The model that every subcommand starts from: its file, its format and its data.</summary>
internal sealed class ModelOptions(Command command)
{
    public const string StandardInputName = "<stdin>";

    private readonly Argument<string> _file = command.AddFile(
        "FILE",
        "The model: LP text or MPS, plain or gzipped; - is standard input"
    );
    private readonly Option<string> _format = command.AddValue(
        "--format",
        "FORMAT",
        "Read as lp, lp-solve, mps, fixed-mps or declared, not by content"
    );
    private readonly Option<string[]> _data = command.AddList(
        "--data",
        "FILE",
        "A CSV, JSON or .xlsx file of sets and parameters; may be repeated"
    );
    private readonly Option<string[]> _settings = command.AddList(
        "--set",
        "NAME=VALUE",
        "Set a parameter, over any data file; may be repeated"
    );
    private readonly Option<string[]> _columns = command.AddList(
        "--column",
        "OLD=NEW",
        "Read the data's heading OLD as the model's name NEW; may be repeated"
    );
    private readonly Option<string> _encoding = command.AddValue(
        "--encoding",
        "NAME",
        "The code page of files that are not Unicode, such as windows-1250"
    );

    public string PathIn(ParseResult line) => line.GetRequiredValue(_file);

    /// <summary>The files that are read, which no output may replace.</summary>
    public string[] InputsIn(ParseResult line) => [PathIn(line), .. line.GetList(_data)];

    /// <summary>Loads the model and prints its warnings.</summary>
    public ModelFile Load(ParseResult line, Terminal terminal)
    {
        string path = PathIn(line);
        var options = new LoadOptions
        {
            Format = line.GetFormat(_format),
            DataFiles = line.GetList(_data),
            Settings = ReadPairs(line, _settings, "NAME=VALUE, such as rate=0.1"),
            Columns = ReadPairs(line, _columns, "OLD=NEW, such as Origin=Plants"),
            Encoding = ReadEncoding(line),
        };
        ModelFile model =
            path == Destination.Standard
                ? ModelFile.Load(terminal.Host.Input, StandardInputName, options, terminal.Host.Interrupt)
                : ModelFile.Load(path, options, terminal.Host.Interrupt);
        terminal.Warn(model.Warnings);
        return model;
    }

    public bool HasDataIn(ParseResult line) =>
        line.GetResult(_data) is not null
        || line.GetResult(_settings) is not null
        || line.GetResult(_columns) is not null;

    /// <summary>Reads the file, but does not expand a declared model.</summary>
    public ModelReading Read(ParseResult line, Terminal terminal)
    {
        ModelFormat? format = line.GetFormat(_format);
        string path = PathIn(line);
        using InputFile file =
            path == Destination.Standard
                ? InputFile.From(terminal.Host.Input, StandardInputName, terminal.Host.Interrupt)
                : InputFile.Open(path, terminal.Host.Interrupt);
        file.CodePage = ReadEncoding(line);
        return ModelReader.Read(file, format);
    }

    private static Dictionary<string, string> ReadPairs(ParseResult line, Option<string[]> option, string expected)
    {
        Dictionary<string, string> pairs = [];
        foreach (string pair in line.GetList(option))
        {
            // A heading, or a key inside brackets, may itself hold an equals sign.
            int equals = pair.LastIndexOf('=');
            if (equals <= 0)
            {
                throw line.BadValue(option, pair, expected);
            }

            pairs[pair[..equals].Trim()] = pair[(equals + 1)..].Trim();
        }

        return pairs;
    }

    private Encoding? ReadEncoding(ParseResult line)
    {
        if (line.GetValue(_encoding) is not { } name)
        {
            return null;
        }

        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        string digits = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
        try
        {
            return int.TryParse(digits, out int number) && number > 0
                ? Encoding.GetEncoding(number)
                : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw line.BadValue(_encoding, name, "a code page, such as windows-1250, cp437 or shift_jis");
        }
    }
}
