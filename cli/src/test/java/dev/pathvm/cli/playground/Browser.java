package dev.pathvm.cli.playground;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/**
 * Headless Chromium from the PATH. Without it the tests are skipped, unless {@code pathvm.browser}
 * is set.
 */
public final class Browser implements AutoCloseable {
  public final ChromeDriver driver;

  public Browser(Path downloads) {
    Optional<File> browser = find("chromium", "chromium-browser", "google-chrome");
    Optional<File> service = find("chromedriver");
    if (!Boolean.getBoolean("pathvm.browser") && (browser.isEmpty() || service.isEmpty())) {
      System.err.println(
          "Skipping the playground's browser tests: chromium and chromedriver are not both on the PATH.");
      Assumptions.abort("no browser");
    }
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(browser.orElseThrow())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--window-size=1366,860");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(service.orElseThrow()).build(),
            options);
  }

  private static Optional<File> find(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  public WebElement get(String selector) {
    return new WebDriverWait(driver, Duration.ofSeconds(30))
        .until(page -> page.findElement(By.cssSelector(selector)));
  }

  public WebElement labelled(String label) {
    return get("[aria-label='" + label + "']");
  }

  /** Waits until the assertions hold, and otherwise fails with the last of them. */
  public void eventually(Runnable assertions) {
    try {
      new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(50))
          .ignoring(AssertionError.class)
          .until(
              page -> {
                assertions.run();
                return true;
              });
    } catch (TimeoutException e) {
      assertions.run();
    }
  }

  /** The picture's RGBA at a place given as shares of its width and height. */
  String pixel(double x, double y) {
    return (String)
        driver.executeScript(
            "const c = document.getElementById('picture');"
                + "return c.getContext('2d').getImageData(c.width * arguments[0], c.height * arguments[1], 1, 1).data.join()",
            x,
            y);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
