package org.lazycfr.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clicks through strategy.html in headless Chromium. */
@Tag("slow")
class StrategyPageIT {
  /** Runs steps as a reader would take them, and logs what they find. */
  private static final String PROBE =
      """
      <script>
      (async () => {
        const all = (selector) => [...document.querySelectorAll(selector)];
        const text = (selector) => all(selector).map((node) => node.textContent.replaceAll("\\ufe0e", "")).join(",");
        const follow = (selector, start) => new Promise((done) => {
          addEventListener("hashchange", done, { once: true });
          all(selector).find((link) => link.textContent.startsWith(start)).click();
        });
        const enter = (selector, value, event) =>
          Object.assign(all(selector)[0], { value }).dispatchEvent(new Event(event));
        const found = {};
        STEPS
        found.images = all("img").length;
        found.broken = /NaN|undefined|null|false/.test(text("main"));
        found.tooWide = document.documentElement.scrollWidth > innerWidth;
        console.log(Object.entries(found).map((entry) => entry.join("=")).join(" "));
      })();
      </script>
      """;

  @TempDir Path folder;

  @BeforeAll
  static void needsChromium() {
    Browser.require();
  }

  private String probe(String game, int rounds, String steps, String... flags) throws IOException {
    Program.run(
        folder,
        Stream.concat(
                Stream.of(
                    Workspace.launcher(),
                    "solve",
                    game,
                    "--solver",
                    "dcfr",
                    "--rounds",
                    rounds,
                    "--out",
                    "out"),
                Stream.of(flags))
            .toArray());
    String found =
        Browser.probe(folder.resolve("out/strategy.html"), PROBE.replace("STEPS", steps));
    assertThat(found).contains("images=0 broken=false tooWide=false");
    return found;
  }

  @Test
  void kuhnIsClickedThroughSearchedAndThinnedOut() throws IOException {
    String steps =
        """
        for (const move of ["1", "3", "bet"]) await follow("a.move", move);
        found.at = text("h2");
        found.rows = text(".moves:not(.beliefs) td:nth-child(n+3)");
        await follow("a.move", "call");
        found.end = text("h2");
        enter("input", "CARD 3 check", "input");
        found.keys = text(".infosets a");
        enter("select", "0.1", "change");
        found.often = text(".infosets a");
        await follow(".infosets a", "card 3");
        found.jumped = text("h2");
        found.excerpt = all("#excerpt").length;
        """;
    assertThat(probe("kuhn", 1000, steps))
        .contains(
            "at=Player 1 at card 3 bet rows=0.0%,−1,3,100.0%,2,best end=Player 1 wins 2",
            "keys=card 3 check,card 3 check bet often=card 3 check jumped=Player 1 at card 3 check excerpt=0");
    String link =
        "<script>console.log(document.querySelector('a[href=\"strategy.html\"]').textContent)</script>";
    assertThat(Browser.probe(folder.resolve("out/report.html"), link))
        .contains("Explore the strategy");
  }

  @Test
  void labelsStayText() throws IOException {
    String key = "</script><img src=x>{{data}}$1" + "x".repeat(300);
    Files.writeString(
        folder.resolve("odd.efg"),
        "EFG 2 R \"\" {\"\" \"\"} p \"\" 1 1 \""
            + key
            + "\" {\"<!--<script>\" \"__proto__\"} 0 t \"\" 0 t \"\" 0");
    String steps =
        """
        found.at = text("h2");
        found.moves = text(".move");
        enter("input", "$1", "input");
        found.keys = all(".infosets a").length;
        """;
    assertThat(probe("odd.efg", 1, steps))
        .contains("at=Player 0 at " + key + " moves=<!--<script>,__proto__ keys=1");
  }

  @Test
  void holdemHasItsGridBoardAndSuits() throws IOException {
    String steps =
        """
        found.cells = all(".cell").length;
        found.held = text(".cell:enabled");
        await follow("a.tile", "bet 100");
        await follow("a.tile", "call");
        found.cards = all(".deck a").length;
        await follow(".deck a", "A♠");
        await follow("a.tile", "check");
        await follow("a.tile", "all-in");
        found.board = text(".board .card");
        found.chips = text(".fact:not(:last-child)");
        found.line = text(".line a");
        all("#cell-AKs")[0].click();
        found.suits = text(".suits td:first-child b");
        found.folds = text(".suits td:nth-child(3) small");
        all("#fromFold")[0].click();
        found.fromFold = text(".suits td:nth-child(3) small");
        enter("input", "AKs|check|bet 100|call|2s|check|all-in", "input");
        found.keys = all(".infosets a").length;
        """;
    assertThat(probe("holdem(board=Td9d6hQc,stack=400,oop=\"AKs,99,87o\",ip=\"JJ,KQs\")", 5, steps))
        .contains(
            "cells=169 held=AKs,99,87o cards=48 board=T♦,9♦,6♥,Q♣,A♠ chips=Pot700,To call300,Behind300",
            "line=OOPbet 100,IPcall,RiverA♠,OOPcheck,IPall-in",
            "suits=A♣,K♣,A♦,K♦,A♥,K♥ folds=−200,−200,−200 fromFold=0,0,0 keys=4");
  }

  @Test
  void aLargeGameSaysWhatItKeeps() throws IOException {
    String steps =
        """
        found.says = text("#excerpt");
        await follow("a.move", "");
        await follow("a.move", "");
        found.moves = all("a.move").length > 1;
        all(".toolbar button")[1].click();
        found.rows = all(".infosets tbody tr").length;
        """;
    assertThat(probe("leduc-9", 2, steps))
        .contains("keeps what is most reached", "moves=true rows=100");
    assertThat(Files.size(folder.resolve("out/strategy.html"))).isLessThan(12_000_000);
  }

  @Test
  void holdemShowsEquityTheWaitingRangeTheCardsAndTheLocks() throws IOException {
    Files.writeString(
        folder.resolve("lock.csv"), "player,infoset,action,probability\n1,KK|all-in,fold,1");
    String steps =
        """
        all("#cell-AA")[0].click();
        found.equity = all(".suits .equity")[0].firstChild.textContent;
        all("#side-1")[0].click();
        found.waiting = text(".cell:enabled");
        all("#side-0")[0].click();
        await follow("a.tile", "all-in");
        found.locked = all(".cell.locked").map((cell) => cell.id);
        history.back();
        await new Promise((done) => addEventListener("hashchange", done, { once: true }));
        await follow("a.tile", "check");
        await follow("a.tile", "check");
        found.cards = all("table a.move").length;
        """;
    // Kings win on 2 of the 44 rivers.
    assertThat(
            probe(
                "holdem(board=2s7h9d4c,pot=100,stack=100,oop=AA,ip=KK,bets=,raises=)",
                20,
                steps,
                "--lock",
                "lock.csv"))
        .contains("equity=95.5% waiting=KK locked=cell-KK cards=48");
  }

  @Test
  void unsolvedPlayIsMarkedAndNoValueRestsOnIt() throws IOException {
    Files.writeString(folder.resolve("lock.csv"), "player,infoset,action,probability\n0,*,check,1");
    String steps =
        """
      all("#cell-AA")[0].click();
      found.values = [3, 4].map((column) => all(`.suits td:nth-child(${column}) small`)[0].textContent);
      await follow("a.tile", "all-in");
      found.marked = text(".alert");
      enter("input", " AdAs | ", "input");
      found.spaced = all(".infosets a").length;
      """;
    assertThat(
            probe(
                "holdem(board=2s2h2d3s3h,pot=0.25,stack=0.25,oop=AA,ip=KK,bets=,raises=)",
                200,
                steps,
                "--lock",
                "lock.csv"))
        .contains("values=0.125,– marked=Not solved:", "spaced=1");
  }

  @Test
  void beliefsNeedNoOwnMoveAndAStrayAddressIsPointedOut() throws IOException {
    Files.writeString(
        folder.resolve("lock.csv"),
        "player,infoset,action,probability\n0,card 1,bet,1\n1,card 2 check,bet,1\n1,card 3 check,bet,1");
    String steps =
        """
      const go = (hash) => new Promise((done) => {
        addEventListener("hashchange", done, { once: true });
        location.hash = hash;
      });
      for (const move of ["1", "3", "check", "bet"]) await follow("a.move", move);
      found.beliefs = text(".beliefs td:last-child");
      found.alerts = [];
      for (const hash of ["#0.1", "#0.7", "#0.1-aaaa", "#kings"]) {
        await go(hash);
        found.alerts.push(all(".alert").length);
      }
      """;
    assertThat(probe("kuhn", 50, steps, "--lock", "lock.csv"))
        .contains("beliefs=50.0%,50.0% alerts=0,1,1,1");
  }

  @Test
  void pokerFromTheDealHasItsGridBeforeTheFlop() throws IOException {
    Files.writeString(
        folder.resolve("flop.game"),
        "GAMEDEF\nnumPlayers 2\nnumRounds 2\nblind 1 2\nraiseSize 2 2\nmaxRaises 1 1\nnumSuits 2\nnumRanks 4\nnumHoleCards 2\nnumBoardCards 0 3\nEND GAMEDEF");
    String steps =
        """
      found.cells = all(".cell").length;
      found.chips = text(".fact:not(:last-child)");
      found.mbb = text("header").split(" mbb").length - 1;
      all("#side-1")[0].click();
      found.keys = ["AK|call", "J♥\\ufe0e A♠|call", "AsJh|call|check|QhKsQs"].map((query) => {
        enter("input", query, "input");
        return all(".infosets a").filter((link) => link.textContent.split("|").length === query.split("|").length).length;
      });
      await follow(".infosets a", "As");
      found.side = text(".sides [aria-pressed=true]").replace(text("[aria-current] small"), "actor");
      await follow(".line a", "Player 0");
      found.held = all(".cell:enabled").length;
      await follow("a.tile", "call");
      await follow("a.tile", "check");
      for (const card of ["Jh", "As"]) all(`#pick-${card}`)[0].click();
      await follow(".deck a", "K♠");
      found.board = text(".board .card");
      found.line = text(".line a");
      """;
    assertThat(probe("flop.game", 20, steps))
        .contains(
            "cells=16 chips=Blinds1 / 2,Pot3,To call1 mbb=2 keys=4,1,1 side=actor's strategy",
            "held=16 board=A♠,K♠,J♥ line=Player 0call,Player 1check,FlopA♠K♠J♥");
  }

  @Test
  void aPhantomPositionHasItsBoardAndSaysWhatWasHidden() throws IOException {
    String steps =
        """
      await follow(".hexagons a", "a1");
      await follow(".hexagons a", "a1");
      found.line = text(".line a");
      found.marks = text(".hexagons span:has(b)");
      found.open = text(".hexagons a");
      """;
    assertThat(probe("dark-hex(rows=2,cols=2)", 1, steps))
        .contains("line=Player 0a1hidden from player 1,Player 1a1failed marks=a1X")
        .containsPattern("open=b1[\\d.]+%,a2[\\d.]+%,b2[\\d.]+%");
  }

  @Test
  void theViewerShowsARiverFromTheCheckpoint() throws IOException {
    Program.run(
        folder,
        Workspace.launcher(),
        "solve",
        "holdem(board=2s7h9d4c,oop=AA,ip=KK,bets=,raises=)",
        "--out",
        "out",
        "--streets",
        0);
    try (Program viewer = new Program(folder, Map.of(), Workspace.launcher(), "view", "out")) {
      viewer.await(() -> viewer.out().contains("http://") && viewer.out().endsWith("\n"));
      String address =
          Pattern.compile("http://\\S+")
              .matcher(viewer.out())
              .results()
              .findFirst()
              .orElseThrow()
              .group();
      assertThat(Browser.open(folder, URI.create(address + "#0.0.47")).out())
          .contains("id=\"cell-AA\"", "River");
      viewer.terminate();
      viewer.exitsWith(0);
    }
  }
}
