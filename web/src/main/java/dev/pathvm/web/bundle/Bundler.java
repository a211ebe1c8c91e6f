package dev.pathvm.web.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pathvm.web.Stage;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Writes {@code pathvm.js}, which needs no other file. */
public final class Bundler {
  private static final String OWN = "/dev/pathvm/web/";
  private static final String LOADER = "/org/teavm/backend/wasm/wasm-gc-runtime.min.js";

  /** Modules, each after those that it imports. They share one scope in the bundle. */
  private static final List<String> SCRIPTS =
      List.of(
          "controls.js",
          "runtime.js",
          "picture.js",
          "values.js",
          "motion.js",
          "panel.js",
          "element.js");

  private Bundler() {}

  /** Takes the file for the WebAssembly module, and that for the script. */
  public static void main(String[] arguments) throws IOException, TeaVMToolException {
    Path module = Path.of(arguments[0]);
    Path script = Path.of(arguments[1]);
    compile(module);
    Path draft = Files.writeString(module.resolveSibling("pathvm.js.part"), bundle(module));
    Files.move(draft, script, StandardCopyOption.REPLACE_EXISTING);
  }

  private static void compile(Path module) throws TeaVMToolException {
    TeaVMTool teavm = new TeaVMTool();
    teavm.setTargetType(TeaVMTargetType.WEBASSEMBLY_GC);
    teavm.setMainClass(Stage.class.getName());
    teavm.setClassLoader(Bundler.class.getClassLoader());
    teavm.setClassPath(
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(File::new)
            .toList());
    teavm.getTransformers().add(BrowserTransformer.class.getName());
    teavm.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    teavm.setObfuscated(true);
    teavm.setTargetDirectory(module.resolveSibling(".").toFile());
    teavm.setTargetFileName(module.getFileName().toString());
    teavm.generate();
    if (!teavm.getProblemProvider().getSevereProblems().isEmpty()) {
      TeaVMProblemRenderer.describeProblems(
          teavm.getDependencyInfo().getCallGraph(),
          teavm.getProblemProvider(),
          new ConsoleTeaVMToolLog(false));
      throw new TeaVMToolException("the runtime reaches code that a browser cannot have");
    }
  }

  private static String bundle(Path module) throws IOException {
    StringBuilder out = new StringBuilder();
    out.append("/*!\n").append(text(OWN + "NOTICE.txt"));
    out.append(text("/Apache-2.0.txt")).append("*/\n");
    out.append(text(LOADER)).append("\n(() => {\n\"use strict\";\n");
    out.append("const MODULE = \"").append(pack(module)).append("\";\n");
    out.append("const STYLE = `").append(text(OWN + "controls.css"));
    out.append(text(OWN + "element.css")).append("`;\n");
    for (String name : SCRIPTS) {
      out.append(text(OWN + name).replaceAll("(?m)^import .*\\R|^export ", ""));
    }
    return out.append("})();\n").toString();
  }

  private static String pack(Path module) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      Files.copy(module, out);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  private static String text(String resource) throws IOException {
    try (InputStream in = requireNonNull(Bundler.class.getResourceAsStream(resource), resource)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
