package org.lazycfr.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads a report in headless Chromium. */
@Tag("slow")
class BrowserIT {
  /** Runs after the page's own script, and leaves what it finds in the title. */
  private static final String PROBE =
      """
      <script>
      const drawn = () => document.querySelector(".chart").querySelectorAll('path[stroke="#0072B2"][fill="none"]').length;
      const found = { charts: document.querySelectorAll(".chart svg").length, before: drawn() };
      document.querySelector(".legend button").click();
      found.hidden = drawn();
      document.querySelector(".legend button").click();
      document.querySelectorAll(".tabs button").forEach((tab) => tab.click());
      found.again = drawn();
      found.band = document.querySelector(".chart").querySelectorAll('polygon, path[fill-opacity="0.2"]').length;
      found.broken = [...document.querySelectorAll("path")].filter((path) => /NaN|Infinity/.test(path.getAttribute("d"))).length;
      found.images = document.querySelectorAll("img").length;
      found.tooWide = document.documentElement.scrollWidth > innerWidth;
      console.log("probe " + Object.entries(found).map((entry) => entry.join("=")).join(" "));
      </script>
      """;

  private static final String FORMS_PROBE =
      """
    <script>
    const texts = (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent);
    const speaksOfTheorem = () => document.querySelector("main").textContent.includes("Theorem 1");
    const found = { legend: document.querySelector(".legend").textContent, onRegret: speaksOfTheorem() };
    [...document.querySelectorAll(".tabs button")].at(-1).click();
    found.onUpdates = speaksOfTheorem();
    found.tables = texts("h4");
    found.speedUps = texts(".levels small").join("; ");
    found.form = texts(".form")[0].split(",")[0].slice(-24);
    found.tooWide = document.documentElement.scrollWidth > innerWidth;
    found.wraps = [...document.querySelectorAll(".legend button")].some((button) => button.offsetHeight > 50);
    console.log("probe " + Object.entries(found).map((entry) => entry.join("=")).join(" "));
    </script>
    """;

  private static final String PROFILE_PROBE =
      """
    <script>
    const tabs = document.querySelectorAll(".views button");
    const found = { hidden: document.querySelector(".profile").offsetHeight === 0 };
    tabs[1].click();
    const place = document.querySelector(".verdicts").parentElement;
    place.querySelectorAll(".tabs button").forEach((tab) => tab.click());
    found.charts = [...place.querySelectorAll(".chart svg")].filter((svg) => svg.clientWidth > 300).length;
    found.broken = /NaN|Infinity|undefined/.test(place.innerHTML);
    found.tooWide = document.documentElement.scrollWidth > innerWidth;
    found.verdict = document.querySelector(".verdicts").textContent;
    console.log("probe " + Object.entries(found).map((entry) => entry.join("=")).join(" "));
    </script>
    """;

  private static final String TARGET_PROBE =
      """
    <script>
    const texts = (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent);
    const heading = document.querySelector(".levels th:nth-child(2)");
    const found = { heading: heading.textContent, inView: heading.getBoundingClientRect().right < innerWidth };
    found.best = texts(".levels td:nth-child(2) b");
    found.some = texts(".levels td:nth-child(2) .alert");
    found.ending = texts(".ending");
    console.log("probe " + Object.entries(found).map((entry) => entry.join("=")).join(" "));
    </script>
    """;

  @TempDir Path folder;

  @BeforeAll
  static void needsChromium() {
    Browser.require();
  }

  @Test
  void theReportDrawsItsChartsAndTogglesASeries() throws IOException {
    Files.writeString(
        folder.resolve("solved.efg"),
        "EFG 2 R \"\" {\"\" \"\"} p \"\" 1 1 \"\" {\"a\" \"b\"} 0 t \"\" 0 t \"\" 0");
    Files.writeString(
        folder.resolve("suite.yaml"),
        "{games: [kuhn, solved.efg], solvers: [{solver: cfr, label: '</script><img src=x>'}, mccfr], seeds: [1, 2, 3], stop: {rounds: 100}}");
    Program.run(folder, Workspace.launcher(), "run", "suite.yaml", "--out", "out");
    assertThat(probe(PROBE))
        .contains(
            "probe charts=2 before=1 hidden=0 again=1 band=1 broken=0 images=0 tooWide=false");
  }

  @Test
  void thePageKeepsFormsApartAndWrapsLongLabels() throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Files.writeString(
        out.resolve("summary.csv"),
        "run,game,label,status,form\na,g,A,done,histories\nb,g,B,done,histories\nc,g,"
            + "C".repeat(200)
            + ",done,ranges\n");
    Files.writeString(
        out.resolve("curves.csv"),
        """
      run,round,nodes_touched,solve_seconds,nash_conv
      a,1,1,1,1
      a,30,1234,8,0.1
      b,1,1,1,1
      b,30,10,4,0.1
      c,1,1,1,1
      c,45,2,3,0.1
      """);
    Files.writeString(
        out.resolve("diagnostics.csv"),
        "run,round,measure,value\na,1,regret_0,1\na,1,bound_0,2\nc,1,updates_per_round,4\n");
    Program.run(folder, Workspace.launcher(), "report", "out");
    assertThat(probe(FORMS_PROBE))
        .contains(
            "legend=AB onRegret=true onUpdates=false tables=Form: histories,Form: ranges",
            "speedUps=120× in nodes, 2.0× in time; 0.67× in rounds, 2.7× in time ",
            "form=C used the form “ranges” tooWide=false wraps=true");
  }

  @Test
  void theProfileSaysWhyARuleIsSlower() throws IOException {
    Files.writeString(
        folder.resolve("suite.yaml"),
        "{games: leduc-5, solvers: {solver: lazy-dcfr, segmentation: [adaptive, threshold]}, stop: {target: 0.1}, profile: true}");
    Program.run(folder, Workspace.launcher(), "run", "suite.yaml", "--out", "out");
    assertThat(probe(PROFILE_PROBE))
        .contains(
            "hidden=true charts=2 broken=false tooWide=false verdict=lazy-dcfr threshold takes",
            "grows most is asking");
  }

  @Test
  void theTargetsColumnIsInViewAndHidesNoSeed() throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Files.writeString(
        out.resolve("summary.csv"),
        "run,game,label,status,target,stop_reason\na,g,A,done,0.01,target\n"
            + "b,g,B,done,0.01,target\nc,g,B,done,0.01,target\nd,g,B,done,0.01,rounds\n");
    Files.writeString(
        out.resolve("curves.csv"),
        "run,round,nodes_touched,solve_seconds,nash_conv\n"
            + "a,1,1,1,9\na,2,10,8,0.01\nb,2,20,4,0.01\nc,2,20,4,0.01\nd,2,20,4,0.5\n");
    Program.run(folder, Workspace.launcher(), "report", "out");
    assertThat(probe(TARGET_PROBE))
        .contains(
            "heading=To the target, 0.01 inView=true best=10 nodes,4 s",
            "some=only 2 of 3 runs ending=0.01ended: target,0.01 to 0.5ended: target, rounds");
  }

  private String probe(String script) throws IOException {
    return Browser.probe(folder.resolve("out/report.html"), script);
  }
}
