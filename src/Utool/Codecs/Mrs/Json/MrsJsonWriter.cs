using System.Text.Json;

namespace Utool.Codecs.Mrs.Json;

/// <summary>Writes an MRS as the MRS RFC and PyDelphin have it in JSON.</summary>
/// <param name="json">Where to write.</param>
/// <param name="afterUse">Called after each use of a variable, with all up to its name flushed.</param>
internal sealed class MrsJsonWriter(Utf8JsonWriter json, Action<Variable>? afterUse = null)
{
    public void Write(MrsStructure mrs)
    {
        json.WriteStartObject();
        // PyDelphin demands the key.
        if (mrs.Top is null) json.WriteNull("top");
        else WriteUse("top", mrs.Top);
        if (mrs.Index is not null) WriteUse("index", mrs.Index);

        json.WriteStartArray("relations");
        foreach (var predication in mrs.Predications) Write(predication, Predication.WithoutRel(predication.Predicate));
        json.WriteEndArray();

        json.WriteStartArray("constraints");
        foreach (var (high, relation, low) in mrs.HandleConstraints) WriteConstraint(relation, "high", high, "low", low);
        foreach (var (left, relation, right) in mrs.IndividualConstraints)
            WriteConstraint(relation, "left", left, "right", right);
        json.WriteEndArray();

        json.WriteStartObject("variables");
        foreach (var variable in mrs.Variables.OrderBy(each => each.Name, StringComparer.Ordinal)) Declare(variable);
        json.WriteEndObject();

        JsonLnk.Write(mrs.Span, mrs.Lnk, json);
        WriteIfKnown("surface", mrs.Surface);
        WriteIfKnown("identifier", mrs.Identifier);
        json.WriteEndObject();
    }

    /// <summary>Writes a predication, with its predicate spelled as given.</summary>
    public void Write(Predication predication, string predicate)
    {
        json.WriteStartObject();
        WriteUse("label", predication.Label);
        json.WriteString("predicate", predicate);
        json.WriteStartObject("arguments");
        foreach (var (role, variable, constant) in predication.Arguments)
        {
            if (variable is null) json.WriteString(role, constant);
            else WriteUse(role, variable);
        }
        json.WriteEndObject();
        JsonLnk.Write(predication.Span, predication.Lnk, json);
        WriteIfKnown("surface", predication.Surface);
        WriteIfKnown("base", predication.Base);
        json.WriteEndObject();
    }

    private void WriteConstraint(string relation, string firstKey, Variable first, string secondKey, Variable second)
    {
        json.WriteStartObject();
        json.WriteString("relation", relation);
        WriteUse(firstKey, first);
        WriteUse(secondKey, second);
        json.WriteEndObject();
    }

    private void Declare(Variable variable)
    {
        json.WriteStartObject(variable.Name);
        json.WriteString("type", variable.Sort);
        if (!variable.Properties.IsEmpty)
        {
            json.WriteStartObject("properties");
            foreach (var (name, value) in variable.Properties) json.WriteString(name, value);
            json.WriteEndObject();
        }
        json.WriteEndObject();
    }

    private void WriteUse(string key, Variable variable)
    {
        json.WriteString(key, variable.Name);
        if (afterUse is null) return;
        json.Flush();
        afterUse(variable);
    }

    private void WriteIfKnown(string key, string? value)
    {
        if (value is not null) json.WriteString(key, value);
    }
}
