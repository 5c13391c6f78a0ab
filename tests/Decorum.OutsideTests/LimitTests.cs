using System.IO.Compression;
using System.Text;

namespace Decorum.OutsideTests;

/// <summary>Input past each limit is refused in words, by a process whose heap is capped at 512 MB.</summary>
public class LimitTests : Outside
{
    const string Room = "rooms: [{purpose: x, size: [5, 5]}]";

    static string Times(int count, string text) => new StringBuilder().Insert(0, text, count).ToString();

    static string Each(int count, Func<int, FormattableString> text) =>
        string.Concat(Enumerable.Range(0, count).Select(i => Invariant(text(i))));

    static byte[] Packed(char filler, int megabytes)
    {
        var packed = new MemoryStream();
        byte[] megabyte = Encoding.ASCII.GetBytes(new string(filler, 1 << 20));
        using (var zip = new GZipStream(packed, CompressionLevel.Fastest))
            Enumerable.Range(0, megabytes).ToList().ForEach(_ => zip.Write(megabyte));
        return packed.ToArray();
    }

    static readonly Dictionary<string, (string Command, Func<string> Text, string Message)> Cases = new()
    {
        ["nesting.yaml"] = ("furnish", () => "rooms: " + Times(100_000, "["), "nested over 64 levels"),
        ["nesting.json"] = ("furnish", () => Times(100_000, "{\"a\": "), "nested over 64 levels"),
        ["nesting.tmx"] = ("furnish", () => Times(100_000, "<map>"), "nested over 64 levels"),
        ["nested-aliases.yaml"] = (
            "furnish",
            () => "a0: &a0 [1]\n" + Each(100, i => $"a{i + 1}: &a{i + 1} [[[*a{i}]]]\n"),
            "nested over 64 levels"
        ),
        ["aliases.yaml"] = (
            "furnish",
            () => "a0: &a0 [1]\n" + Each(30, i => $"a{i + 1}: &a{i + 1} [{Times(9, Invariant($"*a{i}, "))}1]\n"),
            "aliases expand to over 1000000"
        ),
        ["values.json"] = ("furnish", () => $"[{Times(21_000_000, "1,")}1]", "over 20000000 values"),
        ["values.yaml"] = ("furnish", () => Times(2_100_000, "- 1\n"), "over 2000000 values"),
        ["values.tmx"] = ("furnish", () => $"<map>{Times(2_100_000, "<a/>")}</map>", "over 2000000 values"),
        ["layer.tmx"] = (
            "furnish",
            () =>
                $"""
                    <map tilewidth="1" tileheight="1"><layer name="floor" width="9" height="9">
                    <data encoding="base64" compression="gzip">{Convert.ToBase64String(Packed('\0', 600))}</data>
                    </layer></map>
                    """,
            "unpacks to more than its 81 tiles"
        ),
        ["entity.tmx"] = (
            "furnish",
            () =>
                """<!DOCTYPE map [<!ENTITY secret SYSTEM "plan.yaml">]>"""
                + """<map tilewidth="1" tileheight="1">&secret;</map>""",
            "undeclared entity 'secret'"
        ),
        ["corners.yaml"] = (
            "furnish",
            () =>
                "rooms: [{purpose: study, outline: ["
                + Each(50_000, i => $"[{9 * Math.Cos(i / 8000.0)}, {9 * Math.Sin(i / 8000.0)}], ")
                + "]}]",
            "over 2000 corners"
        ),
        ["area.yaml"] = (
            "furnish",
            () => "rooms: [{purpose: study, size: [100000, 100000]}]",
            "over the limit of 10000 m²"
        ),
        ["pins.yaml"] = (
            "furnish",
            () => $"rooms: [{{purpose: study, size: [9, 9], items: [{Times(3000, "{prop: stool, at: [1, 1]}, ")}]}}]",
            "over 2000 pinned items"
        ),
        ["count.yaml"] = (
            "furnish plan.yaml --recipes",
            () => "x: {place: [{what: stool, count: 1000000000}]}",
            "from 0 to 1000"
        ),
        ["groups.yaml"] = (
            "furnish plan.yaml --recipes",
            () =>
                "x: {place: [{group: g30}]}\ngroups:\n  g0: [stool]\n"
                + Each(30, i => $"  g{i + 1}: [{{group: g{i}}}, {{group: g{i}}}]\n"),
            "over 200000 rules"
        ),
        ["firings.yaml"] = (
            "furnish plan.yaml --recipes",
            () => "x: {place: [{net: n}]}\nnets: {n: {places: {p: 1}, transitions: {t: {in: p, make: [p, p]}}}}",
            "still firing after 10000 steps"
        ),
        ["growth.yaml"] = (
            "world",
            () => "size: [99, 99]\ntrees: grown\nspecies: {oak: {start: F, rules: {F: FFFFFFFF}, steps: 30}}",
            "over 20000 symbols"
        ),
        ["world.yaml"] = ("world", () => "size: [1000000, 1000000]", "at most 40000 tiles"),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    void AssertRefused(string command, string file, string message)
    {
        File.WriteAllText(In("plan.yaml"), Room);
        var (code, _, error) = Try(
            "env",
            ["DOTNET_GCHeapHardLimit=0x20000000", "dotnet", Tool, .. command.Split(' '), file, "--out", "out"]
        );
        Assert.Contains(message, error);
        Assert.Contains(file, error);
        Assert.Equal((2, 1), (code, error.Trim().Split('\n').Length));
        Assert.False(Directory.Exists(In("out")));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Too_much_is_refused(string name)
    {
        File.WriteAllText(In(name), Cases[name].Text());
        AssertRefused(Cases[name].Command, name, Cases[name].Message);
    }

    [Theory]
    [InlineData(' ')]
    [InlineData('\n')]
    public void A_small_file_that_unpacks_to_too_much_is_refused(char filler)
    {
        File.WriteAllBytes(In("plans.jsonl.gz"), Packed(filler, 600));
        AssertRefused("furnish", "plans.jsonl.gz", "over 256 MB");
    }

    [Fact]
    public void A_file_that_is_too_large_is_refused_unread()
    {
        using (FileStream file = File.Create(In("huge.yaml")))
            file.SetLength(3L << 30);
        AssertRefused("world", "huge.yaml", "over 256 MB");
    }
}
