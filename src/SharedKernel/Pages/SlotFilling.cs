namespace Unpopular.SharedKernel.Pages;

/// <summary>Says that a view component is rendered in one of the <see cref="Slots"/>.</summary>
public sealed record SlotFilling(string Slot, Type Component, int Order);
