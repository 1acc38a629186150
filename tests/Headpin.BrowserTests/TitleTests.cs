namespace Headpin.BrowserTests;

[Collection(nameof(App))]
public class TitleTests(App app)
{
    [Fact]
    public async Task The_title_screen_is_accessible()
    {
        await using var phone = await Device.Phone(app);
        var page = await phone.Open();

        await Expect(page.Button("Keep score")).ToBeVisibleAsync();
        await page.AssertAccessible();
    }
}
