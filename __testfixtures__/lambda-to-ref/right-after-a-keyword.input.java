import java.util.function.*;

class AfterKeyword {
  IntSupplier hash(){return()->hashCode();}
}
