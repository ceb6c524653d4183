using System.Globalization;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Places.Shared;

/// <summary>The one form for adding, editing and suggesting.</summary>
[Authorize(OpenTo.Verified)]
internal abstract class PlaceFormPage : FormPage
{
    /// <summary>Null while adding.</summary>
    public Place? Place { get; protected set; }

    public PlaceEdit Input { get; protected set; } = new();

    /// <summary>Null in a form that has none.</summary>
    public List<Photo>? Photos { get; protected set; }

    public IReadOnlyList<PlaceCard> Duplicates { get; protected set; } = [];

    /// <summary>What someone else has changed since the form was opened.</summary>
    public IReadOnlyList<Difference> Meanwhile { get; protected set; } = [];

    public abstract string SubmitLabel { get; }

    /// <summary>False for a suggestion.</summary>
    public virtual bool IsOwnForm => true;

    protected IReadOnlyList<PhotoChoice> PhotoChoices { get; private set; } = [];

    protected void Fill(Place place)
    {
        var details = place.Details;
        Input = new()
        {
            Version = place.Version,
            IsFragile = details.IsFragile,
            Title = details.Title,
            Description = details.Description,
            City = details.City,
            Location = details.Position.ToExact(),
            ShapeText = Outline.IsDrawable(details.Shape) ? details.Shape : null,
            Category = details.Category.ToWireName(),
            Price = details.Price?.ToWireName(),
            Access = details.Access?.ToWireName(),
            Danger = details.Danger?.ToWireName(),
        };
    }

    protected void ReadFields()
    {
        Input = new()
        {
            Version = WholeNumber("version"),
            Title = Text("title"),
            Description = Text("description"),
            City = Text("city"),
            Location = Request.Form.ContainsKey("location") || Place is null ? Text("location") : null,
            Category = Text("category"),
            Price = Text("price"),
            Access = Text("access"),
            Danger = Text("danger"),
            Note = Text("note"),
            IsFragile = IsOwnForm ? Text("isFragile") == "true" : null,
        };

        // A shape that cannot be drawn on is not in the form, and stays.
        if (Request.Form.ContainsKey("shape"))
            Input.ShapeText = Text("shape");
    }

    /// <summary>
    /// Keeps the files that came with the form, so that a refusal loses none. Gives the page when it must be shown
    /// again: for a bad file, or because the button only moved or removed a photo.
    /// </summary>
    protected async Task<IActionResult?> ReadPhotosAsync(Uploads uploads, CancellationToken cancellation)
    {
        var choices = Request
            .Form["photo"]
            .OfType<string>()
            .Distinct()
            .Select(id => new PhotoChoice(id, Text($"caption.{id}"), Text($"credit.{id}")))
            .ToList();
        var errors = new List<FieldError>();
        foreach (var file in Request.Form.Files.GetFiles("photos"))
        {
            var upload =
                choices.Count < Photo.MostOnAPlace ? await uploads.StageAsync(file, cancellation) : Uploads.TooMany;
            if (upload.IsRefused)
                errors.Add(new("photos", $"{UserText.Shorten(file.FileName, 60)}: {upload.Refusal.Cause}"));
            else
                choices.Add(new(upload.Value.Id, "", ""));
        }

        var isArranging = PhotoChoice.Arrange(choices, Text("arrange"));
        var staged = await uploads.LoadAsync(choices.Select(choice => choice.Id), cancellation);
        if (string.IsNullOrWhiteSpace(Input.Location))
            Input.Location = staged.Find(upload => upload.TakenAt is not null)?.TakenAt?.ToDisplay() ?? "";

        var known = staged.Select(upload => upload.Photo).Concat(Place?.AsShown().Photos ?? []);
        Photos =
        [
            .. choices.Join(
                known,
                choice => choice.Id,
                photo => photo.Id,
                (choice, photo) => photo.Labelled(choice.Caption, choice.Credit)
            ),
        ];
        PhotoChoices = choices;
        return errors.Count > 0 ? Refused(Refusal.Invalid(errors))
            : isArranging ? Page()
            : null;
    }

    protected int? WholeNumber(string name) =>
        int.TryParse(Text(name), CultureInfo.InvariantCulture, out var number) ? number : null;

    private string Text(string name) => Request.Form[name].FirstOrDefault() ?? "";
}
