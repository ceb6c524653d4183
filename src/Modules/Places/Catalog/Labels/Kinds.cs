namespace Unpopular.Places.Catalog;

/// <summary>The kinds of places, with their names and the words that people use for them in both languages.</summary>
internal static class Kinds
{
    // These are the endings of the commonest patterns of Bulgarian nouns.
    private const string LongMasculine = "//а/ът/и/ите";
    private const string ShortMasculine = "//а/ът/ове/овете";
    private const string Feminine = "/а/ата/и/ите";
    private const string Neuter = "/о/ото/а/ата";
    private const string NeuterInE = "/е/ето/а/ата";
    private const string English = "//s";

    public static readonly IReadOnlyList<KindInfo> All =
    [
        new(
            Kind.Waterfall,
            Category.Nature,
            new("Водопад", "Waterfall"),
            new("Водопади", "Waterfalls"),
            $"водопад{LongMasculine}, пръскал{Neuter}, waterfall{English}, falls, cascade{English}",
            "водопад waterfall"
        ),
        new(
            Kind.Cave,
            Category.Nature,
            new("Пещера", "Cave"),
            new("Пещери", "Caves"),
            $"пещер{Feminine}, cave{English}, cavern{English}, grotto",
            "пещера cave"
        ),
        new(
            Kind.Lake,
            Category.Nature,
            new("Езеро", "Lake"),
            new("Езера", "Lakes"),
            $"езер{Neuter}, язовир{LongMasculine}, lake{English}, reservoir{English}, dam{English}",
            "езеро язовир"
        ),
        new(
            Kind.Spring,
            Category.Nature,
            new("Извор", "Spring"),
            new("Извори и чешми", "Springs"),
            $"извор{LongMasculine}, чешм{Feminine}, аязм{Neuter}, spring{English}, fountain{English}"
        ),
        new(
            Kind.Rocks,
            Category.Nature,
            new("Скали", "Rocks"),
            new("Скали", "Rock formations"),
            $"скал{Feminine}, камъни//те, пирамид{Feminine}, скален феномен, скални образувания, "
                + $"скално образувание, rock{English}, cliff{English}, stones, rock formation{English}"
        ),
        new(
            Kind.Peak,
            Category.View,
            new("Връх", "Peak"),
            new("Върхове", "Peaks"),
            $"връх, върх/а/ът/ове/овете, peak{English}, summit{English}"
        ),
        new(
            Kind.Gorge,
            Category.Nature,
            new("Ждрело", "Gorge"),
            new("Ждрела и каньони", "Gorges"),
            $"ждрел{Neuter}, каньон{LongMasculine}, пролом{LongMasculine}, дефиле//то/та, gorge{English}, "
                + $"canyon{English}",
            "ждрело каньон gorge canyon"
        ),
        new(
            Kind.Tree,
            Category.Nature,
            new("Дърво", "Tree"),
            new("Дървета", "Trees"),
            $"дърв/о/ото/ета/етата, дъб{ShortMasculine}, чинар{LongMasculine}, секво/я/ята/и/ите, tree{English}, "
                + $"oak{English}"
        ),
        new(
            Kind.Beach,
            Category.Nature,
            new("Плаж", "Beach"),
            new("Плажове", "Beaches"),
            $"плаж{ShortMasculine}, beach//es",
            "плаж beach"
        ),
        new(
            Kind.Viewpoint,
            Category.View,
            new("Панорама", "Viewpoint"),
            new("Панорами", "Viewpoints"),
            $"панорам{Feminine}, гледк{Feminine}, панорамна площадка, viewpoint{English}, view{English}, "
                + $"lookout{English}",
            "панорама viewpoint"
        ),
        new(
            Kind.Trail,
            Category.Nature,
            new("Пътека", "Trail"),
            new("Пътеки", "Trails"),
            $"пъте/ка/ката/ки/ките, екопъте/ка/ката/ки/ките, trail{English}, ecotrail{English}, hike{English}, "
                + "hiking",
            "екопътека"
        ),
        new(
            Kind.Fortress,
            Category.Building,
            new("Крепост", "Fortress"),
            new("Крепости", "Fortresses"),
            "крепост//та/и/ите, кале//то/та/тата, зам/ък/ъка/ъкът/ъци/ъците, табия//та, цитадел/а/ата, "
                + $"fortress//es, castle{English}, fort{English}, citadel{English}",
            "крепост fortress castle"
        ),
        new(
            Kind.Ruins,
            Category.Building,
            new("Руини", "Ruins"),
            new("Руини", "Ruins"),
            $"руин{Feminine}, развалини//те, останки//те, разкопки//те, ruin{English}",
            "руини развалини ruins"
        ),
        new(
            Kind.Sanctuary,
            Category.Other,
            new("Светилище", "Sanctuary"),
            new("Светилища", "Sanctuaries"),
            $"светилищ{NeuterInE}, долмен{LongMasculine}, кромлех, sanctuar/y/ies, shrine{English}, dolmen{English}",
            "светилище sanctuary"
        ),
        new(
            Kind.Monastery,
            Category.Building,
            new("Манастир", "Monastery"),
            new("Манастири", "Monasteries"),
            $"манастир{LongMasculine}, метох, monaster/y/ies, convent{English}, rock monaster/y/ies",
            "манастир monastery"
        ),
        new(
            Kind.Church,
            Category.Building,
            new("Църква", "Church"),
            new("Църкви", "Churches"),
            $"църкв{Feminine}, черкв{Feminine}, храм{ShortMasculine}, параклис{LongMasculine}, базилик{Feminine}, "
                + $"катедрал{Feminine}, church//es, chapel{English}, basilica{English}, cathedral{English}",
            "църква параклис church"
        ),
        new(
            Kind.Mosque,
            Category.Building,
            new("Джамия", "Mosque"),
            new("Джамии", "Mosques"),
            $"джами/я/ята/и/ите, mosque{English}",
            "джамия mosque"
        ),
        new(
            Kind.Bridge,
            Category.Building,
            new("Мост", "Bridge"),
            new("Мостове", "Bridges"),
            $"мост{ShortMasculine}, bridge{English}"
        ),
        new(
            Kind.House,
            Category.Building,
            new("Къща", "House"),
            new("Къщи", "Houses"),
            $"къщ{Feminine}, house{English}, mansion{English}"
        ),
        new(
            Kind.Village,
            Category.Other,
            new("Село", "Village"),
            new("Села", "Villages"),
            $"сел{Neuter}, махал{Feminine}, village{English}, hamlet{English}"
        ),
        new(
            Kind.Museum,
            Category.Art,
            new("Музей", "Museum"),
            new("Музеи", "Museums"),
            $"музе/й/я/ят/и/ите, къща музей, къщата музей, museum{English}, house museum",
            "музей museum"
        ),
        new(
            Kind.Monument,
            Category.Art,
            new("Паметник", "Monument"),
            new("Паметници", "Monuments"),
            $"паметни/к/ка/кът/ци/ците, монумент{LongMasculine}, мемориал{LongMasculine}, monument{English}, "
                + $"memorial{English}"
        ),
        new(
            Kind.Artwork,
            Category.Art,
            new("Творба", "Artwork"),
            new("Стенописи и скулптури", "Artworks"),
            $"творб{Feminine}, стенопис{LongMasculine}, графити//те, скулптур{Feminine}, стату/я/ята/и/ите, "
                + $"artwork{English}, mural{English}, graffiti, sculpture{English}, statue{English}, street art",
            "стенопис графити скулптура"
        ),
        new(
            Kind.Hut,
            Category.Venue,
            new("Хижа", "Hut"),
            new("Хижи", "Huts"),
            $"хиж{Feminine}, заслон{LongMasculine}, hut{English}, chalet{English}"
        ),
        new(
            Kind.Lighthouse,
            Category.Building,
            new("Фар", "Lighthouse"),
            new("Фарове", "Lighthouses"),
            $"фар//ът/ове/овете, lighthouse{English}"
        ),
        new(
            Kind.Abandoned,
            Category.Building,
            new("Изоставено", "Abandoned"),
            new("Изоставени места", "Abandoned places"),
            "изоставен//а/о/и/ият/ия/ата/ото/ите, abandoned, urbex, ghost town",
            "изоставен abandoned"
        ),
    ];

    private static readonly Dictionary<Kind, KindInfo> ByKind = All.ToDictionary(info => info.Kind);

    public static KindInfo Info(this Kind kind) => ByKind[kind];
}
