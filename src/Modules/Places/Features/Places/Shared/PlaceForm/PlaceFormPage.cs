using System.Globalization;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Places.Shared;

/// <summary>The one form for adding a place, editing it and suggesting a change to it.</summary>
[Authorize(OpenTo.Verified)]
internal abstract class PlaceFormPage : FormPage
{
    private const int LongestShownFileName = 60;

    /// <summary>It is null while a place is being added.</summary>
    public Place? Place { get; protected set; }

    public PlaceEdit Input { get; protected set; } = new();

    /// <summary>It is null in a form that takes no photos.</summary>
    public List<Photo>? Photos { get; protected set; }

    public IReadOnlyList<PlaceCard> Duplicates { get; protected set; } = [];

    /// <summary>It holds what someone else has changed since the form was opened.</summary>
    public IReadOnlyList<Difference> Meanwhile { get; protected set; } = [];

    public abstract string SubmitLabel { get; }

    public virtual bool IsSuggestion => false;

    /// <summary>No one may suggest a position for a fragile place.</summary>
    public bool IsPositionLocked => IsSuggestion && Place is { Details.IsFragile: true };

    public bool IsForAnothersPlace => Place is not null && Place.OwnerId != Member.Of(User)!.Id;

    public Category ChosenCategory => WireName.Parse<Category>(Input.Category ?? "") ?? Category.Other;

    protected IReadOnlyList<PhotoChoice> PhotoChoices { get; private set; } = [];

    /// <summary>Gives the options for a label that may be left unsaid.</summary>
    public static IEnumerable<(string Value, string Label)> OptionsOf<TLabel>(Func<TLabel, string> nameOf)
        where TLabel : struct, Enum
    {
        var notSure = ("", T("Не знам", "Not sure"));
        var labels = Enum.GetValues<TLabel>().Select(label => (label.ToWireName(), nameOf(label)));
        return labels.Prepend(notSure);
    }

    /// <summary>Opens the form on a place.</summary>
    protected void FillFrom(Place place)
    {
        var details = place.Details;
        Place = place;
        Input = new PlaceEdit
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

    /// <summary>Reads the posted form, apart from its photos, into <see cref="Input"/>.</summary>
    protected void ReadFields()
    {
        Input = new PlaceEdit
        {
            Version = WholeNumber("version"),
            Title = Text("title"),
            Description = Text("description"),
            City = Text("city"),
            Category = Text("category"),
            Price = Text("price"),
            Access = Text("access"),
            Danger = Text("danger"),
            Note = Text("note"),
        };

        if (!IsSuggestion)
            Input.IsFragile = Text("isFragile") == "true";

        // The form leaves out a locked position, and a shape that cannot be drawn on. The place then keeps them.
        if (Place is null || Request.Form.ContainsKey("location"))
            Input.Location = Text("location");
        if (Request.Form.ContainsKey("shape"))
            Input.ShapeText = Text("shape");
    }

    /// <summary>Stores the files that came with the form, so that a refusal loses none.</summary>
    /// <returns>
    /// The page, when it must be shown again for a bad file, or because the button only moved or removed a photo.
    /// </returns>
    protected async Task<IActionResult?> ReadPhotosAsync(Uploads uploads, CancellationToken cancellation)
    {
        var choices = ReadPhotoRows();
        var fileErrors = await StageFilesAsync(uploads, choices, cancellation);
        var pressed = PhotoButton.Parse(Text("arrange"));
        pressed?.ApplyTo(choices);
        PhotoChoices = choices;

        var staged = await uploads.LoadAsync(choices.Select(choice => choice.Id), cancellation);
        var saved = Place?.AsShown().Photos ?? [];
        Photos = PhotoChoice.Pick(choices, available: staged.Select(upload => upload.Photo).Concat(saved));
        if (string.IsNullOrWhiteSpace(Input.Location))
            Input.Location = PositionOfFirstTagged(staged);

        if (fileErrors.Count > 0)
            return Refused(Refusal.Invalid(fileErrors));
        return pressed is null ? null : Page();
    }

    protected int? WholeNumber(string name) =>
        int.TryParse(Text(name), CultureInfo.InvariantCulture, out var number) ? number : null;

    private static string PositionOfFirstTagged(List<Upload> staged)
    {
        var tagged = staged.Find(upload => upload.TakenAt is not null);
        return tagged?.TakenAt?.ToDisplay() ?? "";
    }

    private List<PhotoChoice> ReadPhotoRows()
    {
        var ids = Request.Form["photo"].OfType<string>().Distinct();
        return [.. ids.Select(id => new PhotoChoice(id, Text($"caption.{id}"), Text($"credit.{id}")))];
    }

    /// <summary>Adds a choice for each file that it stores, and gives an error for each of the others.</summary>
    private async Task<List<FieldError>> StageFilesAsync(
        Uploads uploads,
        List<PhotoChoice> choices,
        CancellationToken cancellation
    )
    {
        List<FieldError> errors = [];
        foreach (var file in Request.Form.Files.GetFiles("photos"))
        {
            var hasRoom = choices.Count < Photo.MostOnAPlace;
            var upload = hasRoom ? await uploads.StageAsync(file, cancellation) : Uploads.TooMany;
            if (upload.IsRefused)
            {
                var fileName = UserText.Shorten(file.FileName, LongestShownFileName);
                errors.Add(new FieldError("photos", $"{fileName}: {upload.Refusal.Cause}"));
                continue;
            }

            choices.Add(new PhotoChoice(upload.Value.Id, Caption: "", Credit: ""));
        }

        return errors;
    }

    private string Text(string name) => Request.Form[name].FirstOrDefault() ?? "";
}
