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
    clicks.forEach(Clickable.Listener::clicked);
    drags.forEach(Draggable.Listener::dragged);
    styles.forEach(Style::apply);
  }
}
