import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/**
 * Fails if a public type or member is new since a release, and is internal or does not say since
 * when.
 */
record SinceCheck(Elements released, Elements today, Trees trees) {

  /** Takes the release's class path, today's, and the source files of the exported packages. */
  public static void main(String[] arguments) throws IOException {
    JavacTask task = javac(arguments[1], Arrays.copyOfRange(arguments, 2, arguments.length));
    SinceCheck check =
        new SinceCheck(javac(arguments[0]).getElements(), task.getElements(), Trees.instance(task));
    boolean failed = false;
    for (Element element : task.analyze()) {
      for (String fault : check.added(element).flatMap(check::faults).toList()) {
        System.err.println(fault);
        failed = true;
      }
    }
    System.exit(failed ? 1 : 0);
  }

  private static JavacTask javac(String classPath, String... files) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    var sources =
        compiler
            .getStandardFileManager(null, null, StandardCharsets.UTF_8)
            .getJavaFileObjects(files);
    return (JavacTask)
        compiler.getTask(null, null, null, List.of("-proc:none", "-cp", classPath), null, sources);
  }

  private Stream<String> faults(Element added) {
    String name =
        added instanceof TypeElement ? added.toString() : added.getEnclosingElement() + "." + added;
    if (added.getAnnotationMirrors().toString().contains("org.wakeline.api.Internal")) {
      return Stream.of(
          name
              + " is new and internal. Put it in a package that is exported only to Wakeline's own"
              + " modules.");
    }
    return hasSince(added)
        ? Stream.empty()
        : Stream.of(name + " is new since the last release. Give it a @since.");
  }

  /** Returns what is new in a type. A new type stands for its members. */
  private Stream<Element> added(Element element) {
    if (!(element instanceof TypeElement type) || !isOffered(type)) {
      return Stream.empty();
    }
    TypeElement old = released.getTypeElement(type.getQualifiedName());
    if (old == null || !isOffered(old)) {
      return Stream.of(type);
    }
    List<String> known =
        released.getAllMembers(old).stream()
            .filter(SinceCheck::isOffered)
            .map(SinceCheck::signature)
            .toList();
    // What the compiler adds, such as a record's accessor, has no tree and can have no comment.
    return type.getEnclosedElements().stream()
        .filter(member -> isOffered(member) && trees.getTree(member) != null)
        .flatMap(
            member ->
                member instanceof TypeElement || known.contains(signature(member))
                    ? added(member)
                    : Stream.of(member));
  }

  /** Annotations of types are left out, since javac does not read them from class files. */
  private static String signature(Element member) {
    return member.toString().replaceAll("@\\S+ ", "");
  }

  private boolean hasSince(Element element) {
    return Objects.toString(today.getDocComment(element)).contains("@since");
  }

  private static boolean isOffered(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || element.getModifiers().contains(Modifier.PROTECTED);
  }
}
