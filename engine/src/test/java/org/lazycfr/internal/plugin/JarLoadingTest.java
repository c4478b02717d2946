package org.lazycfr.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lazycfr.internal.fixtures.PluginFolder.POLICY_SERVICE;
import static org.lazycfr.internal.plugin.LoadedPlugins.assertRefused;
import static org.lazycfr.internal.plugin.LoadedPlugins.load;
import static org.lazycfr.internal.plugin.LoadedPlugins.nashConvWith;
import static org.lazycfr.internal.plugin.LoadedPlugins.plainRun;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lazycfr.api.SegmentationPolicy;
import org.lazycfr.internal.fixtures.PluginFolder;

/** Jars as strangers build them, sound and broken. */
class JarLoadingTest {
  private final Path folder;
  private final PluginFolder plugins;

  JarLoadingTest(@TempDir Path folder) {
    this.folder = folder;
    plugins = new PluginFolder(folder);
  }

  @Test
  void aJarsOwnCopyOfALibraryWinsButNotItsCopyOfTheApi() throws IOException {
    String guavaClass = "com/google/common/base/Strings.class";
    PluginFolder.compile(
        plugins.write(
            "Strings.java",
            "package com.google.common.base; public class Strings { public static boolean isNullOrEmpty(String text) { throw new IllegalStateException(\"my own\"); } }"),
        folder);
    Map<String, byte[]> entries =
        plugins.policyEntries("mine", "com.google.common.base.Strings.isNullOrEmpty(\"\")");
    entries.put(guavaClass, Files.readAllBytes(folder.resolve(guavaClass)));
    try (InputStream api =
        SegmentationPolicy.class.getResourceAsStream("SegmentationPolicy.class")) {
      entries.put("org/lazycfr/api/SegmentationPolicy.class", api.readAllBytes());
    }
    assertRefused(() -> nashConvWith("mine", plugins.jar("fat.jar", entries)), "my own");
  }

  @Test
  void twoPluginsWithOneName() throws IOException {
    Map<String, byte[]> entries = plugins.policyEntries("mine", "true");
    assertRefused(
        () -> load(plugins.jar("a.jar", entries), plugins.jar("b.jar", entries)),
        "named 'mine'",
        "a.jar",
        "b.jar");
  }

  @Test
  void aUsersPluginTakesABuiltInNameButPresetsKeepTheirParts() throws IOException {
    Path jar = plugins.jar("c.jar", plugins.policyEntries("every", "infoset.round() % 4 == 0"));
    assertThat(load(jar).warnings())
        .singleElement()
        .asString()
        .contains("your segmentation 'every' takes the place of the built-in one");
    assertThat(nashConvWith("every", jar)).isEqualTo(nashConvWith("every(rounds=4)"));
    assertThat(plainRun("kuhn", jar).rounds(40).solve().nashConv())
        .isEqualTo(nashConvWith("every"))
        .isNotEqualTo(nashConvWith("every", jar));
  }

  @Test
  void brokenJarsAreNamedWithTheCause() throws IOException {
    Map<String, byte[]> sound = plugins.policyEntries("mine", "true");
    byte[] future = sound.get("Mine.class").clone();
    future[7] = 99;
    Map<String, Consumer<Map<String, byte[]>>> damages =
        Map.of(
            "provides no plugin", entries -> entries.remove(POLICY_SERVICE),
            "META-INF/services is broken",
                entries -> entries.put(POLICY_SERVICE, "Typo".getBytes(StandardCharsets.UTF_8)),
            "the class Base is missing", entries -> entries.remove("Base.class"),
            "newer Java", entries -> entries.put("Mine.class", future));
    for (String cause : damages.keySet()) {
      Map<String, byte[]> entries = new HashMap<>(sound);
      damages.get(cause).accept(entries);
      Path jar = plugins.jar(cause.replaceAll("\\W", "-") + ".jar", entries);
      assertRefused(() -> load(jar), jar.toString(), cause);
    }
    assertRefused(
        () -> load(plugins.write("text.jar", "no zip")), "text.jar is not a readable jar");
  }

  @Test
  void aPluginThatThrowsIsNamedWithItsLine() throws IOException {
    Path jar =
        plugins.jar("mine.jar", plugins.policyEntries("mine", "1 / (infoset.round() - 3) < 5"));
    assertRefused(() -> nashConvWith("mine", jar), jar.toString(), "Mine.java:6", "/ by zero");
  }
}
