using FrpFem.Formats.Input;

namespace FrpFem.Tests.Formats;

public class UnitTests
{
    [Theory]
    [InlineData("30 K", nameof(Dimension.Temperature), 30)]
    [InlineData("-30 °C", nameof(Dimension.Temperature), -30)]
    [InlineData("54 °F", nameof(Dimension.Temperature), 30)]
    [InlineData("1.2e-5 1/K", nameof(Dimension.Expansion), 12e-6)]
    [InlineData("5e-6 1/°F", nameof(Dimension.Expansion), 9e-6)]
    [InlineData("12 µε/K", nameof(Dimension.Expansion), 12e-6)]
    [InlineData("150 J/m²", nameof(Dimension.Toughness), 0.15)]
    public void Temperatures_are_differences_and_convert_with_their_kin(string text, string dimension, double expected)
    {
        Assert.Null(Units.TryParse(text, Enum.Parse<Dimension>(dimension), out double value));
        Expect.Near(expected, value, 1e-12);
    }
}
