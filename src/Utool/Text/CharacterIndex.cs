namespace Utool.Text;

/// <summary>Finds the offset in UTF-8 of a line and a column that counts UTF-16 characters.</summary>
internal sealed class CharacterIndex
{
    private readonly List<int> firstCharacterOfLine = [0];
    private readonly List<int> offsetOfCharacter;

    public CharacterIndex(ReadOnlySpan<byte> utf8)
    {
        offsetOfCharacter = new(utf8.Length + 1);
        for (int offset = 0; offset < utf8.Length; offset++)
        {
            byte next = utf8[offset];
            bool continuesCharacter = next is >= 0x80 and < 0xC0;
            bool startsSurrogatePair = next >= 0xF0;
            if (!continuesCharacter) offsetOfCharacter.Add(offset);
            if (startsSurrogatePair) offsetOfCharacter.Add(offset);
            if (next == '\n' || (next == '\r' && !utf8[offset..].StartsWith("\r\n"u8)))
                firstCharacterOfLine.Add(offsetOfCharacter.Count);
        }
        offsetOfCharacter.Add(utf8.Length);
    }

    public int OffsetOf(SourcePlace place)
    {
        int lineStart = firstCharacterOfLine[Math.Min(place.Line, firstCharacterOfLine.Count) - 1];
        return offsetOfCharacter[Math.Min(lineStart + place.Column, offsetOfCharacter.Count) - 1];
    }
}
