import java.util.*;

class Tasks {
  interface Task<T, E extends Exception> {
    T get() throws E;
  }

  static <T, E extends Exception> T run(Task<T, E> task) throws E {
    return task.get();
  }

  void all(List<Task<String, RuntimeException>> tasks) {
    tasks.stream().map(task -> run(task)).count(); // skip: binding-changes
    tasks.forEach(Tasks::run);
  }
}
