using AngleSharp.Html.Dom;

namespace Unpopular.Tests.Support;

/// <summary>Makes the body that a browser sends when a form's button is pressed.</summary>
internal static class FormContent
{
    /// <param name="fields">An object whose properties are texts, or the bytes of files.</param>
    public static MultipartFormDataContent Of(IHtmlButtonElement pressed, object? fields)
    {
        var content = new MultipartFormDataContent();
        var filled = fields?.GetType().GetProperties() ?? [];

        var controls = pressed.Form!.Elements.Where(control => control is not IHtmlButtonElement || control == pressed);
        foreach (var control in controls)
        {
            var name = control.GetAttribute("name");
            var value = ValueOf(control);
            var isFilled = filled.Any(field => field.Name == name);
            if (name is not null && value is not null && !isFilled)
                content.Add(new StringContent(value), name);
        }

        foreach (var field in filled)
            Add(content, field.Name, field.GetValue(fields));

        return content;
    }

    /// <summary>Gives null for a control that sends nothing.</summary>
    private static string? ValueOf(IHtmlElement control) =>
        control switch
        {
            IHtmlInputElement { Type: "checkbox" or "radio", IsChecked: false } => null,
            IHtmlInputElement { Type: "file" } => null,
            IHtmlInputElement input => input.Value,
            IHtmlTextAreaElement area => area.Value,
            IHtmlSelectElement select => select.Value ?? select.Options[0].Value,
            _ => control.GetAttribute("value"),
        };

    private static void Add(MultipartFormDataContent content, string name, object? value)
    {
        switch (value)
        {
            case string text:
                content.Add(new StringContent(text), name);
                break;
            case byte[] file:
                content.Add(new ByteArrayContent(file), name, "photo.jpg");
                break;
            case byte[][] files:
                foreach (var file in files)
                    Add(content, name, file);
                break;
        }
    }
}
