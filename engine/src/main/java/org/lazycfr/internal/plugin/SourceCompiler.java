package org.lazycfr.internal.plugin;

import com.google.common.base.Splitter;
import com.google.common.io.CharStreams;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.lazycfr.api.BadInputException;
import org.lazycfr.api.Plugin;
import org.lazycfr.api.TextFiles;

/** Compiles a user's source file in memory, with any source files beside it that it uses. */
final class SourceCompiler {
  /** The oldest Java that lazycfr runs on. The classes may be sent to a cluster that has it. */
  private static final String RELEASE = "17";

  private static final int MOST_ERRORS = 10;
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");

  private SourceCompiler() {}

  static LooseClasses compile(Path file, List<Path> jars) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BadInputException(
          "compiling "
              + file
              + " needs a JDK, and this Java has no compiler. Set JAVA_HOME to a JDK, or give a jar.");
    }
    Source source = new Source(file);
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    StandardJavaFileManager standard =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8);
    try (Output output = new Output(standard, source)) {
      standard.setLocationFromPaths(
          StandardLocation.CLASS_PATH, Stream.concat(jars.stream(), classPath().stream()).toList());
      standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of(source.packageRoot()));
      List<String> options =
          List.of(
              "--release",
              RELEASE,
              "-proc:none",
              "-g",
              "-Xprefer:source",
              "-Xmaxerrs",
              "" + MOST_ERRORS);
      if (!compiler
          .getTask(Writer.nullWriter(), output, diagnostics, options, null, List.of(source))
          .call()) {
        throw new BadInputException(
            file
                + " does not compile:\n"
                + diagnostics.getDiagnostics().stream()
                    .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                    .map(Object::toString)
                    .collect(Collectors.joining("\n")));
      }
      return new LooseClasses(output.classes, output.ownClasses);
    }
  }

  /** Under spark-submit and in Python, the program's jars are not on the JVM's class path. */
  private static List<Path> classPath() {
    List<URL> urls = new ArrayList<>();
    Optional.ofNullable(Plugin.class.getProtectionDomain().getCodeSource())
        .map(CodeSource::getLocation)
        .ifPresent(urls::add);
    if (Plugin.class.getClassLoader() instanceof URLClassLoader loader) {
      urls.addAll(List.of(loader.getURLs()));
    }
    List<Path> paths = new ArrayList<>();
    urls.stream()
        .filter(url -> url.getProtocol().equals("file"))
        .forEach(url -> paths.add(Path.of(URI.create(url.toString()))));
    Splitter.on(File.pathSeparator)
        .omitEmptyStrings()
        .split(System.getProperty("java.class.path", ""))
        .forEach(entry -> paths.add(Path.of(entry)));
    return paths;
  }

  /** The user's file, in whatever encoding it was saved, under the name that the user gave. */
  private static final class Source extends SimpleJavaFileObject {
    private final Path file;
    private final String text;

    Source(Path file) throws IOException {
      super(file.toUri(), JavaFileObject.Kind.SOURCE);
      this.file = file;
      try (Reader reader = TextFiles.decode(Files.newInputStream(file))) {
        text = CharStreams.toString(reader);
      }
    }

    /** The folder in which the packages start: {@code src} for {@code src/org/mine/Mine.java}. */
    Path packageRoot() {
      Path folder = file.toAbsolutePath().normalize().resolveSibling("");
      Matcher declared = PACKAGE.matcher(text);
      Path inPackage = Path.of(declared.find() ? declared.group(1).replace('.', '/') : "");
      return folder.endsWith(inPackage)
          ? folder.resolve("../".repeat(inPackage.getNameCount())).normalize()
          : folder;
    }

    @Override
    public String getName() {
      return file.toString();
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    /** As with {@code java Mine.java}, the file need not be named after its class. */
    @Override
    public boolean isNameCompatible(String simpleName, JavaFileObject.Kind kind) {
      return kind == JavaFileObject.Kind.SOURCE && !simpleName.endsWith("-info");
    }
  }

  /** Keeps the class files, and notes which of them come from the user's file itself. */
  private static final class Output extends ForwardingJavaFileManager<JavaFileManager> {
    final SortedMap<String, byte[]> classes = new TreeMap<>();
    final List<String> ownClasses = new ArrayList<>();
    private final Source source;

    Output(JavaFileManager standard, Source source) {
      super(standard);
      this.source = source;
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      String name = className.replace('.', '/') + kind.extension;
      if (source.equals(sibling)) {
        ownClasses.add(className);
      }
      return new SimpleJavaFileObject(Path.of(name).toUri(), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(name, toByteArray());
            }
          };
        }
      };
    }
  }
}
