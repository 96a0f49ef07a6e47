import com.sun.source.tree.ExpressionTree;
import javax.lang.model.element.ExecutableElement;

/** What a lambda or reference does, in terms that are the same for both spellings. */
final class Meaning {
  static final String IDENTITY = "identity";
  static final String UNBOUND = "unbound";

  /** How it reaches its method, or the operator that it stands for. */
  final String form;
  /** Null for an operator and for the creation of an array. */
  final ExecutableElement method;
  /** The expression that is evaluated for a bound call, or null. */
  final ExpressionTree receiver;

  Meaning(String form, ExecutableElement method, ExpressionTree receiver) {
    this.form = form;
    this.method = method;
    this.receiver = receiver;
  }

  static Meaning operator(String name) {
    return new Meaning(name, null, null);
  }
}
