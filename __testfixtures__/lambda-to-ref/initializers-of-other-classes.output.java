import java.util.*;
import java.util.function.*;

class Subclassed {
  static final Subclassed EMPTY = new Empty();
  static final List<String> LOG = new ArrayList<>();
  final Consumer<String> log = s -> LOG.add(s); // skip: unassigned-receiver

  static class Empty extends Subclassed {}
}

class Held {
  static final Held DEFAULT = Presets.PLAIN;
  static final List<String> LOG = new ArrayList<>();
  final Consumer<String> log = s -> LOG.add(s); // skip: maybe-null-receiver

  static class Presets {
    static final Held PLAIN = new Held();
  }
}

class HeldLater {
  static final List<String> LOG = new ArrayList<>();
  static final HeldLater DEFAULT = Spares.SPARE;
  final Consumer<String> log = LOG::add;

  static class Spares {
    static final HeldLater SPARE = new HeldLater();
  }
}

interface Codec {
  Codec STANDARD = new Plain();

  default void reset() {}
}

class Plain implements Codec {
  static final List<String> LOG = new ArrayList<>();
  final Consumer<String> log = s -> LOG.add(s); // skip: maybe-null-receiver
}

class Dice extends Random {
  final List<String> seeds = new ArrayList<>();
}

class LoadedDice extends Dice {
  Consumer<String> log;

  @Override
  public void setSeed(long seed) {
    log = s -> seeds.add(s); // skip: maybe-null-receiver
  }
}

class Ticker extends Timer {
  static final Ticker ONE = new Ticker();
}

class Loud {
  static final List<String> LINES = new ArrayList<>();

  static {
    System.out.println("loaded");
  }

  class Inner {
    Consumer<String> onInstance = LINES::add;

    static Consumer<String> withoutInstance() {
      return s -> LINES.add(s); // skip: early-initialization
    }

    Runnable stop = () -> Ticker.ONE.cancel(); // skip: early-initialization
  }
}
