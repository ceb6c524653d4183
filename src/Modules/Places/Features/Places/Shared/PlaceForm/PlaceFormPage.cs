using System.Globalization;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Places.Shared;

/// <summary>The one form for adding a place, editing it and suggesting a change to it.</summary>
[Authorize(OpenTo.Verified)]
internal abstract class PlaceFormPage : FormPage
{
    private IFormCollection? _unsent;

    /// <summary>It is null while a place is being added.</summary>
    public Place? Place { get; protected set; }

    public PlaceEdit Input { get; protected set; } = new();

    /// <summary>It is null in a form that takes no photos.</summary>
    public List<Photo>? Photos { get; protected set; }

    public IReadOnlyList<PlaceCard> Duplicates { get; protected set; } = [];

    public bool IsAskingAboutDuplicates { get; protected set; }

    /// <summary>A duplicate that the writer has been asked about does not hold the form back again.</summary>
    public IReadOnlyList<string> AskedDuplicateIds { get; protected set; } = [];

    /// <summary>It holds what someone else has changed since the form was opened.</summary>
    public IReadOnlyList<Difference> Meanwhile { get; protected set; } = [];

    public abstract string SubmitLabel { get; }

    /// <summary>Adding, editing and suggesting each have a draft of their own, for each place.</summary>
    public string DraftName => Request.Path.ToUriComponent();

    public bool IsPositionFromAddress => Place is null && Request.Query.ContainsKey("location");

    public IEnumerable<string?> UnsentPhotoErrors => _unsent?[UnsentPhotoKeeper.ErrorField] ?? [];

    public virtual bool IsSuggestion => false;

    /// <summary>No one may suggest a position for a fragile place.</summary>
    public bool IsPositionLocked => IsSuggestion && Place is { Details.IsFragile: true };

    public bool IsForAnothersPlace => Place is not null && Place.OwnerId != Member.Of(User)!.Id;

    public Category ChosenCategory => WireName.Parse<Category>(Input.Category ?? "") ?? Category.Other;

    private IFormCollection Posted => _unsent ?? Request.Form;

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
            Kind = details.HasNoKind ? PlaceInput.NoKind : details.ChosenKind?.ToWireName(),
            Price = details.Price?.ToWireName(),
            Access = details.Access?.ToWireName(),
            Danger = details.Danger?.ToWireName(),
        };
    }

    /// <summary>Fills the form with what was posted to it after a sign-in had ended, if anything was.</summary>
    /// <param name="uploads">It is null for a form that takes no photos.</param>
    protected async Task BringBackUnsentAsync(Uploads? uploads, CancellationToken cancellation)
    {
        _unsent = HttpContext.Unsent(DraftName)?.AsPosted();
        if (_unsent is null)
            return;

        ReadFields();
        if (uploads is not null)
            await ShowPhotosAsync(ReadPhotoRows(), uploads, cancellation);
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
            Kind = Text("kind"),
            IsFromForm = true,
            Price = Text("price"),
            Access = Text("access"),
            Danger = Text("danger"),
            Note = Text("note"),
        };

        // Without scripts, nothing has set the category when a kind was chosen.
        var chosenKind = WireName.Parse<Kind>(Input.Kind);
        if (chosenKind is { } kind && kind != Place?.Details.ChosenKind && ChosenCategory == Category.Other)
            Input.Category = kind.Info().Category.ToWireName();

        if (!IsSuggestion)
            Input.IsFragile = Text("isFragile") == "true";

        // The form leaves out a locked position, and a shape that cannot be drawn on. The place then keeps them.
        if (Place is null || Posted.ContainsKey("location"))
            Input.Location = Text("location");
        if (Posted.ContainsKey("shape"))
            Input.ShapeText = Text("shape");
    }

    /// <summary>Stores the files that came with the form, so that a refusal loses none.</summary>
    /// <returns>
    /// The page, when it must be shown again for a bad file, or because the button only moved or removed a photo.
    /// </returns>
    protected async Task<IActionResult?> ReadPhotosAsync(Uploads uploads, CancellationToken cancellation)
    {
        var choices = ReadPhotoRows();
        var room = Photo.MostOnAPlace - choices.Count;
        var files = await StagedFiles.OfAsync(Request.Form.Files, room, Member.Of(User)!.Id, uploads, cancellation);
        choices.AddRange(files.PhotoIds.Select(id => new PhotoChoice(id, Caption: "", Credit: "")));

        var pressed = PhotoButton.Parse(Text("arrange"));
        pressed?.ApplyTo(choices);
        await ShowPhotosAsync(choices, uploads, cancellation);

        if (Refusal.Of(files.Errors.Select(error => new FieldError("photos", error))) is { } badFiles)
            return Refused(badFiles);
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
        var ids = Posted["photo"].OfType<string>().Distinct();
        return [.. ids.Select(id => new PhotoChoice(id, Text($"caption.{id}"), Text($"credit.{id}")))];
    }

    private async Task ShowPhotosAsync(List<PhotoChoice> choices, Uploads uploads, CancellationToken cancellation)
    {
        PhotoChoices = choices;

        var staged = await uploads.LoadAsync(choices.Select(choice => choice.Id), cancellation);
        var saved = Place?.AsShown().Photos ?? [];
        Photos = PhotoChoice.Pick(choices, available: staged.Select(upload => upload.Photo).Concat(saved));
        if (string.IsNullOrWhiteSpace(Input.Location))
            Input.Location = PositionOfFirstTagged(staged);
    }

    private string Text(string name) => Posted[name].FirstOrDefault() ?? "";
}
