using FrpFem.Studies.Validation;

namespace FrpFem.Tests.Strength;

public class PapersTests
{
    [Fact]
    public void The_printed_values_come_out_except_those_listed_as_differing()
    {
        foreach (var check in StrengthSuite.Run())
        {
            Assert.Equal(check.KnownDifference is null ? "pass" : "differs", check.Status);
        }
    }

    // The values that differ from print are held to a hand calculation in its place.
    [Theory]
    [InlineData("design-example", "flexure.unplated_design_moment", 992.7e6)]
    [InlineData("design-example", "plate_end.models.malek-uniform.peel_stress", 0.70)]
    [InlineData("khalifa-bt6", "shear.frp_shear", 98.3e3)]
    public void A_value_that_differs_from_print_follows_from_its_equation(string example, string key, double expected)
    {
        Expect.Near(expected, Sections.Design(example).Number(key), 0.003);
    }
}
