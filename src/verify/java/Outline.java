import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Where things are written in a file. It is taken straight after parsing, before javac and Lombok add and move code. */
final class Outline {
  final CompilationUnitTree unit;
  final Map<Tree, Map<String, Long>> spans = new IdentityHashMap<>();
  /** The parts whose errors do not concern the rest: methods, fields, initializers, and imports of one class. */
  final List<Map<String, Long>> members = new ArrayList<>();
  final List<Map<String, Long>> statements = new ArrayList<>();

  Outline(JavacTask task, CompilationUnitTree unit) {
    this.unit = unit;
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    new TreeScanner<Void, Void>() {
      @Override public Void scan(Tree tree, Void unused) {
        if (tree == null) return null;
        long start = positions.getStartPosition(unit, tree);
        spans.put(tree, Map.of("start", start, "end", Math.max(start, positions.getEndPosition(unit, tree))));
        if (tree instanceof StatementTree && !(tree instanceof ClassTree)) statements.add(spans.get(tree));
        return super.scan(tree, unused);
      }
    }.scan(unit, null);
    for (ImportTree entry : unit.getImports()) {
      if (!entry.isStatic() && !entry.getQualifiedIdentifier().toString().endsWith("*")) members.add(spans.get(entry));
    }
    addMembers(unit.getTypeDecls());
  }

  private void addMembers(List<? extends Tree> trees) {
    for (Tree tree : trees) {
      if (tree instanceof ClassTree) addMembers(((ClassTree) tree).getMembers());
      else if (spans.containsKey(tree)) members.add(spans.get(tree));
    }
  }
}
