namespace Decorum.Tests;

public class FlowYamlTests
{
    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void The_vocabulary_reads_as_it_does_with_a_whole_parser(string lineEnd)
    {
        string path = Path.Combine(Sample.Repository, "content", "vocabulary.yaml");
        AssertReadAlike(File.ReadAllText(path).ReplaceLineEndings(lineEnd));
    }

    [Fact]
    public void Comments_spaces_and_nesting_read_as_they_do_with_a_whole_parser() =>
        AssertReadAlike(
            """
            first: # A section
              # An indented comment
              a: { b: [ -1.5 , two words, [], {c: +x} ] }  # A last comment

            second: word
            """
        );

    [Theory]
    [InlineData("a: [b, c", "1:9: expected \",\" or \"]\"")]
    [InlineData("a: {b}", "1:6: expected \":\"")]
    [InlineData("a: \"b\"", "1:4: expected a word or a number")]
    [InlineData("a: [b] c", "1:8: expected the end of the line")]
    [InlineData("a:\n  b:\n    c: d", "2:5: expected a word or a number")]
    [InlineData("a: b\n  c: d", "2:3: this line is indented")]
    public void What_it_cannot_read_is_refused_with_its_place(string text, string error) =>
        Assert.StartsWith("words.yaml:" + error, Sample.Error(() => FlowYaml.Parse(text, "words.yaml")));

    static void AssertReadAlike(string text) =>
        Assert.Equal(YamlDocuments.Parse(text, "a.yaml").Flattened(), FlowYaml.Parse(text, "a.yaml").Flattened());
}
