using System.Xml;
using System.Xml.Linq;

namespace Headpin.Cli.Simulation;

/// <summary>A drawing in the making. It is built as XML, so that users' text stays text.</summary>
internal sealed class Svg
{
    public const string Ink = "#22313a";

    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    private readonly XElement root;

    public Svg(double width, double height, string title)
    {
        root = Element(
            "svg", ("viewBox", $"0 0 {width} {height}"), ("width", width), ("height", height), ("role", "img"),
            ("font-family", "system-ui, sans-serif"), ("font-size", 13), ("fill", Ink));
        root.Add(new XElement(Namespace + "title", Legal(title)));
        Rect(0, 0, width, height, "#fbf8f2");
    }

    public static FileStream Create(string path)
    {
        // The parser takes the next option for the name when the name is left out, as in "--svg --json".
        if (string.IsNullOrWhiteSpace(path) || path.StartsWith('-'))
            throw new BadInputException($"--svg needs the name of a file, not '{path}'.");
        return NamedFile.Create(path);
    }

    public XElement Add(string name, params (string Name, object Value)[] attributes)
    {
        var element = Element(name, attributes);
        root.Add(element);
        return element;
    }

    public XElement Rect(double x, double y, double width, double height, string fill) =>
        Add(
            "rect",
            ("x", x),
            ("y", y),
            ("width", width),
            ("height", height),
            ("fill", fill),
            ("shape-rendering", "crispEdges"));

    /// <param name="anchor">start, middle or end.</param>
    public void Text(double x, double y, string text, string anchor = "start", double size = 13, string fill = Ink) =>
        Add(
            "text",
            ("x", x),
            ("y", y),
            ("text-anchor", anchor),
            ("font-size", size),
            ("fill", fill)).Value = Legal(text);

    public void Save(Stream file) => root.Save(file);

    private static XElement Element(string name, params (string Name, object Value)[] attributes) => new(
        Namespace + name,
        attributes.Select(
            pair => new XAttribute(pair.Name, pair.Value is double number ? Math.Round(number, 2) : pair.Value)));

    // Going by way of runes mends any half of a surrogate pair.
    private static string Legal(string text) =>
        string.Concat(text.EnumerateRunes().Where(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value)));
}
