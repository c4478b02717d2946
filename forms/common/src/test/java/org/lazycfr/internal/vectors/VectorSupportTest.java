package org.lazycfr.internal.vectors;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorSupportTest {
  @ParameterizedTest
  @CsvSource({
    "aarch64, 17, UseSVE=0 MaxVectorSize=16, 16",
    "aarch64, 17, UseSVE=1 MaxVectorSize=32, 0",
    "aarch64, 17, UseSVE=2 MaxVectorSize=16, 0",
    "aarch64, 18, UseSVE=1 MaxVectorSize=32, 16",
    "amd64, 17, UseAVX=3 MaxVectorSize=64, 32",
    "amd64, 17, UseAVX=1 UseSSE=4 MaxVectorSize=32, 16",
    "amd64, 17, UseAVX=2 MaxVectorSize=32 TieredStopAtLevel=1, 0",
    "amd64, 17, UseAVX=2 MaxVectorSize=32 CompilationMode=quick-only, 0"
  })
  void vectorsAreUsedOnlyWhereTheyBecomeInstructions(
      String architecture, int jdk, String given, int bytes) {
    Map<String, String> options =
        new HashMap<>(
            Map.of("UseCompiler", "true", "TieredStopAtLevel", "4", "CompilationMode", "default"));
    options.putAll(Splitter.on(' ').withKeyValueSeparator('=').split(given));
    assertThat(VectorSupport.quickBytes(architecture, jdk, options::get)).isEqualTo(bytes);
  }
}
