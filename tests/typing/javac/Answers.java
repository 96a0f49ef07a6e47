import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.tools.*;

/**
 * Prints javac's answer for each call, creation, lambda and reference: file, end offset, kind, method and type.
 * Usage: Answers FILE... [-- javac option...]
 */
public class Answers {
  public static void main(String[] arguments) throws Exception {
    List<String> all = List.of(arguments);
    int split = all.contains("--") ? all.indexOf("--") : all.size();
    List<String> options = new ArrayList<>(List.of("-proc:none", "-implicit:none", "-nowarn"));
    options.addAll(all.subList(Math.min(split + 1, all.size()), all.size()));
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StandardJavaFileManager files = javac.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    JavacTask task = (JavacTask) javac.getTask(null, files, null, options, null,
        files.getJavaFileObjectsFromStrings(all.subList(0, split)));
    Iterable<? extends CompilationUnitTree> units = task.parse();
    task.analyze();
    PrintStream out = new PrintStream(new java.io.BufferedOutputStream(System.out), false, StandardCharsets.UTF_8);
    Trees trees = Trees.instance(task);
    for (CompilationUnitTree unit : units) {
      new TreePathScanner<Void, Void>() {
        @Override public Void scan(Tree tree, Void unused) {
          String kind = tree == null ? null : switch (tree.getKind()) {
            case METHOD_INVOCATION -> "call";
            case NEW_CLASS -> ((NewClassTree) tree).getClassBody() == null ? "new" : null;
            case LAMBDA_EXPRESSION -> "lambda";
            case MEMBER_REFERENCE -> "reference";
            default -> null;
          };
          long end = kind == null ? -1 : trees.getSourcePositions().getEndPosition(unit, tree);
          if (end >= 0) {
            TreePath path = new TreePath(getCurrentPath(), tree);
            String method = trees.getElement(path) instanceof ExecutableElement called && !kind.equals("lambda")
                ? called.getSimpleName() + called.getParameters().stream()
                    .map(p -> show(task.getTypes().erasure(p.asType()))).collect(Collectors.joining(",", "(", ")"))
                : "";
            out.println(String.join("\t", unit.getSourceFile().getName(), "" + end, kind, method,
                show(trees.getTypeMirror(path))));
          }
          return super.scan(tree, unused);
        }
      }.scan(new TreePath(unit), null);
    }
    out.flush();
  }

  /** Simple names, "capture" for any capture variable, and the parts of an intersection sorted. */
  static String show(TypeMirror type) {
    if (type == null) return "unknown";
    switch (type.getKind()) {
      case DECLARED:
        DeclaredType declared = (DeclaredType) type;
        List<? extends TypeMirror> arguments = declared.getTypeArguments();
        return declared.asElement().getSimpleName() + (arguments.isEmpty() ? ""
            : arguments.stream().map(Answers::show).collect(Collectors.joining(",", "<", ">")));
      case ARRAY:
        return show(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR:
        String name = ((TypeVariable) type).asElement().getSimpleName().toString();
        return name.startsWith("<") ? "capture" : name;
      case WILDCARD:
        WildcardType wildcard = (WildcardType) type;
        if (wildcard.getSuperBound() != null) return "? super " + show(wildcard.getSuperBound());
        String bound = wildcard.getExtendsBound() == null ? "Object" : show(wildcard.getExtendsBound());
        return bound.equals("Object") ? "?" : "? extends " + bound;
      case INTERSECTION:
        return ((IntersectionType) type).getBounds().stream().map(Answers::show).filter(part -> !part.equals("Object"))
            .sorted().collect(Collectors.joining("&"));
      default:
        return type.getKind().toString().toLowerCase(Locale.ROOT);
    }
  }
}
