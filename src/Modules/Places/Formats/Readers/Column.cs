namespace Unpopular.Places.Formats;

/// <summary>What a value in a file says about a place, be it a table's cell, a property or an element.</summary>
internal enum Column
{
    Title,
    Description,
    Latitude,
    Longitude,

    /// <summary>Both coordinates stand in one text.</summary>
    Location,

    /// <summary>A link to a map may hold the position.</summary>
    Link,

    /// <summary>The geometry is written as WKT or GeoJSON.</summary>
    Geometry,
    City,
    Category,
    Kind,
    Price,
    Access,
    Danger,
    Fragile,

    /// <summary>The custom properties are written as a JSON object.</summary>
    Properties,
}
