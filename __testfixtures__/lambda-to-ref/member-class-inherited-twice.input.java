import java.util.List;

interface Clickable {
  interface Listener {
    void clicked();
  }

  interface Style {
    void apply();
  }
}

interface Draggable extends Clickable {
  interface Listener {
    void dragged();
  }
}

class Widget implements Clickable, Draggable {
  void fire(List<Clickable.Listener> clicks, List<Draggable.Listener> drags, List<Style> styles) {
    clicks.forEach(listener -> listener.clicked());
    drags.forEach(listener -> listener.dragged());
    styles.forEach(style -> style.apply());
  }
}
