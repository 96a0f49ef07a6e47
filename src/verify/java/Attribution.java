import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** What javac has worked out about a file, with types and methods named so that two compilations can be compared. */
final class Attribution {
  private final Trees trees;
  private final Types types;
  private final Elements elements;
  private final TreePath top;
  private final Map<ExecutableElement, Set<String>> families = new HashMap<>();

  Attribution(JavacTask task, TreePath top) {
    this.trees = Trees.instance(task);
    this.types = task.getTypes();
    this.elements = task.getElements();
    this.top = top;
  }

  Element element(Tree tree) {
    return trees.getElement(new TreePath(top, tree));
  }

  ExecutableElement method(Tree tree) {
    Element element = element(tree);
    return element instanceof ExecutableElement ? (ExecutableElement) element : null;
  }

  TypeMirror type(Tree tree) {
    return trees.getTypeMirror(new TreePath(top, tree));
  }

  static boolean isResolved(TypeMirror type) {
    return type != null && type.getKind() != TypeKind.ERROR && type.getKind() != TypeKind.NONE;
  }

  /** javac lets any argument pass for a parameter whose class it has not found. */
  static boolean isResolved(ExecutableElement method) {
    return method != null && method.getParameters().stream().allMatch(parameter -> isResolved(parameter.asType()));
  }

  String erased(TypeMirror type) {
    if (!isResolved(type) || type.getKind() == TypeKind.PACKAGE) return "?";
    return types.erasure(type).toString().replaceAll("@[\\w.]+(\\([^)]*\\))? ?", "");
  }

  String owner(ExecutableElement method) {
    return erased(method.getEnclosingElement().asType());
  }

  String nameAndParameters(ExecutableElement method) {
    return method.getSimpleName() + method.getParameters().stream()
        .map(parameter -> erased(parameter.asType())).collect(Collectors.joining(", ", "(", ")"));
  }

  /** The method itself, and after it those that it overrides. */
  List<String> family(ExecutableElement method) {
    List<String> family = new ArrayList<>(List.of(signature(method)));
    family.addAll(families.computeIfAbsent(method, this::overridden));
    return family;
  }

  /** The classes around a place, the innermost first. */
  List<TypeElement> enclosingClasses(TreePath place) {
    List<TypeElement> classes = new ArrayList<>();
    for (Tree tree : place) {
      if (tree instanceof ClassTree && element(tree) instanceof TypeElement) classes.add((TypeElement) element(tree));
    }
    return classes;
  }

  boolean hasMethodNamed(TypeElement type, ExecutableElement method) {
    return ElementFilter.methodsIn(elements.getAllMembers(type)).stream()
        .anyMatch(member -> member.getSimpleName().equals(method.getSimpleName()));
  }

  private String signature(ExecutableElement method) {
    return owner(method) + "." + nameAndParameters(method);
  }

  private Set<String> overridden(ExecutableElement method) {
    Set<String> found = new TreeSet<>();
    Element owner = method.getEnclosingElement();
    if (owner.asType().getKind() != TypeKind.DECLARED) return found;
    Deque<TypeMirror> pending = new ArrayDeque<>(types.directSupertypes(owner.asType()));
    for (TypeMirror parent; (parent = pending.poll()) != null; ) {
      if (parent.getKind() != TypeKind.DECLARED) continue;
      pending.addAll(types.directSupertypes(parent));
      for (ExecutableElement other : ElementFilter.methodsIn(types.asElement(parent).getEnclosedElements())) {
        if (elements.overrides(method, other, (TypeElement) owner)) found.add(signature(other));
      }
    }
    return found;
  }
}
